"""Loads the checkout as `relayplan`, whatever its folder is called, and starts real QGIS."""

import gc
import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).resolve().parent.parent

# conda turns this on, and PROJ would then fetch datum grids.
os.environ["PROJ_NETWORK"] = "OFF"
# A test that forgets its own server's address is refused, here and in every process that it starts.
os.environ["RELAYPLAN_LOCAL_ONLY"] = "1"
os.environ["no_proxy"] = "127.0.0.1"

# With the root on the path, our processing/ would hide QGIS's own.
sys.path[:] = [entry for entry in sys.path if Path(entry or ".").resolve() != ROOT]
if "relayplan" not in sys.modules:
    spec = importlib.util.spec_from_file_location(
        "relayplan", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["relayplan"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["relayplan"])

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def qgis_app(tmp_path_factory):
    """QGIS with an empty profile, Processing, the native algorithms and this plugin's provider."""
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(tmp_path_factory.mktemp("profile"))
    from qgis.core import QgsApplication

    app = QgsApplication([], True)
    app.initQgis()
    sys.path.append(str(Path(app.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    import relayplan

    Processing.initialize()
    plugin = relayplan.classFactory(None)
    plugin.initProcessing()
    yield app
    plugin.unload()
    _delete_stray_layers()
    app.exitQgis()


def _delete_stray_layers():
    """One that outlives GDAL's drivers crashes the process as it goes.

    A refused run's traceback is never freed, and keeps the layers of the test that made the run.
    """
    from qgis.core import QgsMapLayer
    from qgis.PyQt import sip

    gc.collect()
    for each in gc.get_objects():
        if issubclass(type(each), QgsMapLayer) and not sip.isdeleted(each) and sip.ispyowned(each):
            sip.delete(each)
