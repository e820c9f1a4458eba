"""Opens an earlier release's project in the desktop, uses its plan, and plans again."""


def scenario(user):
    user.install()
    yield from user.rest()
    assert user.project.read(str(user.folder / "project.qgz"))
    yield from user.rest()
    assert all(layer.isValid() for layer in user.project.mapLayers().values())
    assert user.field("MAX_HOPS").get() == 7
    assert (user.field("CONFIDENCE").get(), user.field("TECHNOLOGY").get()) == (0, None)
    # The test's folder is in the system's temporary one, so QGIS rightly flags the inputs.
    flagged = [each for each in user.project.mapLayers().values() if each.isTemporary()]
    assert all("site.gpkg" in layer.source() for layer in flagged)
    assert not user.project.isDirty()
    assert user.panel.session.state.result.verdict
    assert not user.panel.run_bar.outdated.isVisible()
    stored = sum(each["cost"] for each in user.features("RELAYS"))

    sensor = user.greatest("SENSOR_STATUS", "hops")
    user.take_tool("routes")
    user.click_map(user.result("SENSOR_STATUS"), sensor)
    assert len(user.listed(user.panel.inspect.nodes)) == sensor["hops"]
    user.take_tool("failure")
    user.click_map(user.result("RELAYS"), user.greatest("RELAYS", "load"))
    yield from user.rest()
    assert user.listed(user.panel.inspect.nodes)

    yield from user.plan()
    marks = {mark.kind.lower(): mark.feature for mark in user.panel.session.marks}
    assert marks["pinned"] in user.relay_sites() and marks["banned"] not in user.relay_sites()
    assert sum(each["cost"] for each in user.features("RELAYS")) == stored
    user.notes["project"] = {**marks, "cost": stored}
