<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>RelayPlan</name>
    <message>
      <location filename="../examples/catalogue.py" />
      <source>Waste baskets in central Helsinki</source>
      <translation>Abfallkörbe im Zentrum von Helsinki</translation>
    </message>
    <message>
      <location filename="../examples/catalogue.py" />
      <source>© OpenStreetMap contributors, ODbL</source>
      <translation>© OpenStreetMap-Mitwirkende, ODbL</translation>
    </message>
    <message>
      <location filename="../examples/catalogue.py" />
      <source>Base station</source>
      <translation>Basisstation</translation>
    </message>
    <message>
      <location filename="../examples/catalogue.py" />
      <source>Waste baskets</source>
      <translation>Abfallkörbe</translation>
    </message>
    <message>
      <location filename="../examples/catalogue.py" />
      <source>Lamps, poles and traffic signals</source>
      <translation>Laternen, Masten und Ampeln</translation>
    </message>
    <message>
      <location filename="../examples/catalogue.py" />
      <source>Buildings</source>
      <translation>Gebäude</translation>
    </message>
    <message>
      <location filename="../examples/catalogue.py" />
      <source>Streets</source>
      <translation>Straßen</translation>
    </message>
    <message>
      <location filename="../examples/catalogue.py" />
      <source>Parks</source>
      <translation>Parks</translation>
    </message>
    <message>
      <location filename="../examples/catalogue.py" />
      <source>Stream gauges in the hills of Tennessee</source>
      <translation>Bachpegel im Hügelland von Tennessee</translation>
    </message>
    <message>
      <location filename="../examples/catalogue.py" />
      <source>Elevation: Matplotlib's sample data. The gauges are made up.</source>
      <translation>Höhen: Beispieldaten von Matplotlib. Die Pegel sind erfunden.</translation>
    </message>
    <message>
      <location filename="../examples/catalogue.py" />
      <source>Stream gauges</source>
      <translation>Bachpegel</translation>
    </message>
    <message>
      <location filename="../examples/catalogue.py" />
      <source>High points</source>
      <translation>Hochpunkte</translation>
    </message>
    <message>
      <location filename="../examples/catalogue.py" />
      <source>Terrain</source>
      <translation>Gelände</translation>
    </message>
    <message>
      <location filename="../core/analysis/audit/audit.py" />
      <source>The nodes lack a base or a sensor.</source>
      <translation>Unter den Knoten fehlt eine Basisstation oder ein Sensor.</translation>
    </message>
    <message>
      <location filename="../core/analysis/audit/audit.py" />
      <source>An audit needs a node with the role 'base' and one with the role 'sensor'.</source>
      <translation>Eine Prüfung braucht einen Knoten mit der Rolle 'base' und einen mit der Rolle 'sensor'.</translation>
    </message>
    <message>
      <location filename="../core/analysis/audit/audit.py" />
      <source>No base station is built. Give the plan's NEW_BASES too.</source>
      <translation>Es ist keine Basisstation gebaut. Geben Sie auch NEW_BASES des Plans an.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/coverage.py" />
      <source>CELL_SIZE was left empty, so the cells are {size} m wide.</source>
      <translation>CELL_SIZE blieb leer; daher sind die Zellen {size} m breit.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/coverage.py" />
      <source>No cell of {size} m has its centre in AREA.</source>
      <translation>Keine Zelle von {size} m hat ihre Mitte in AREA.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/coverage.py" />
      <source>Give a smaller CELL_SIZE, or a wider AREA.</source>
      <translation>Geben Sie eine kleinere CELL_SIZE oder eine größere AREA an.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/coverage.py" />
      <source>Only {count} cells of {size} m stand for AREA, so its shares and areas are rough. Give a smaller CELL_SIZE.</source>
      <translation>Nur {count} Zellen von {size} m stehen für AREA, daher sind Anteile und Flächen grob. Geben Sie eine kleinere CELL_SIZE an.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/coverage.py" />
      <source>FEASIBLE_LINKS were built with another LINK_MODEL or RANGE than this map. Give the plan's, unless the new sensor is meant to differ.</source>
      <translation>FEASIBLE_LINKS wurden mit anderem LINK_MODEL oder RANGE berechnet als diese Karte. Geben Sie die Werte des Plans an, sofern der neue Sensor nicht abweichen soll.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/grid.py" />
      <source>{setting} is {value}.</source>
      <translation>{setting} ist {value}.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/grid.py" />
      <source>Give metres above zero, or leave it empty.</source>
      <translation>Geben Sie Meter über null an, oder lassen Sie es leer.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/grid.py" />
      <source>With a CELL_SIZE of {size:g} m the map has {columns:,} by {rows:,} cells; the limit is {limit} million.</source>
      <translation>Bei einer CELL_SIZE von {size:g} m hat die Karte {columns:,} mal {rows:,} Zellen; die Grenze liegt bei {limit} Millionen.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/grid.py" />
      <source>Set CELL_SIZE to {size} m or more, or give a smaller AREA.</source>
      <translation>Setzen Sie CELL_SIZE auf mindestens {size} m, oder geben Sie eine kleinere AREA an.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/land.py" />
      <source>NODES has no CRS, but other layers have one.</source>
      <translation>NODES hat kein KBS, andere Layer aber schon.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/land.py" />
      <source>Assign it theirs with Assign projection.</source>
      <translation>Weisen Sie ihm deren KBS mit 'Projektion zuweisen' zu.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/land.py" />
      <source>The ground in NODES is not that of TERRAIN, which is used: see {names}.</source>
      <translation>Die Geländehöhen in NODES sind nicht die von TERRAIN, das verwendet wird: siehe {names}.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/land.py" />
      <source>NODES stand on a terrain, but the map is drawn without: see {names}.</source>
      <translation>NODES stehen auf einem Gelände, die Karte wird aber ohne gezeichnet: siehe {names}.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/land.py" />
      <source>Give the terrain and its settings as for the links.</source>
      <translation>Geben Sie das Gelände und seine Einstellungen an wie für die Verbindungen.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/land.py" />
      <source>{layer} is too far from the nodes for one map. Its extent: {own}.</source>
      <translation>{layer} liegt für eine gemeinsame Karte zu weit von den Knoten entfernt. Ausdehnung des Layers: {own}.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/land.py" />
      <source>Check the layer's CRS, and that x and y are not swapped.</source>
      <translation>Prüfen Sie das KBS des Layers und ob x und y vertauscht sind.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/land.py" />
      <source>{layer} holds no polygons.</source>
      <translation>{layer} enthält keine Polygone.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/land.py" />
      <source>Check its filter and selection. Buffer turns lines into polygons.</source>
      <translation>Prüfen Sie Filter und Auswahl. 'Puffer' macht aus Linien Polygone.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/servers.py" />
      <source>Give a number from {least:g} to {most:g}.</source>
      <translation>Geben Sie eine Zahl von {least:g} bis {most:g} an.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/servers.py" />
      <source>No base station is among the built NODES, so nothing hears a sensor.</source>
      <translation>Unter den gebauten NODES ist keine Basisstation; daher empfängt nichts einen Sensor.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/servers.py" />
      <source>Give the plan's NEW_BASES, or NODES with one whose role is 'base'.</source>
      <translation>Geben Sie NEW_BASES des Plans an oder NODES mit einem Knoten der Rolle 'base'.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/servers.py" />
      <source>In NODES, {names} has no position.</source>
      <translation>In NODES hat {names} keine Position.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/servers.py" />
      <source>Give a layer of points, such as the one from 'Build links'.</source>
      <translation>Geben Sie einen Punktlayer an, etwa den aus 'Verbindungen berechnen'.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/servers.py" />
      <source>NODES has no height for {names}. They take the default of their role.</source>
      <translation>NODES hat keine Höhe für {names}. Es gilt die Vorgabe ihrer Rolle.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/tally.py" />
      <source>No node hears a sensor anywhere on the map, so it is empty.</source>
      <translation>Nirgends auf der Karte empfängt ein Knoten einen Sensor; sie ist daher leer.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/tally.py" />
      <source>AREA is out of every node's reach, so the map is empty.</source>
      <translation>AREA liegt außer Reichweite aller Knoten; die Karte ist daher leer.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/tally.py" />
      <source>{share} of AREA is within reach but off TERRAIN. It is left blank, and counts as not covered.</source>
      <translation>{share} von AREA liegen in Reichweite, aber außerhalb von TERRAIN. Dieser Teil bleibt leer und gilt als nicht abgedeckt.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/tally.py" />
      <source>Under 1 %</source>
      <translation>Unter 1 %</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/tally.py" />
      <source>Some paths cross a gap in the terrain, which was bridged from its edges.</source>
      <translation>Einige Pfade queren eine Lücke im Gelände, die von ihren Rändern her überbrückt wurde.</translation>
    </message>
    <message>
      <location filename="../core/analysis/coverage/tally.py" />
      <source>FEASIBLE_LINKS has no chances, so the band 'chance' is empty.</source>
      <translation>FEASIBLE_LINKS hat keine Chancen; der Kanal 'chance' ist daher leer.</translation>
    </message>
    <message>
      <location filename="../core/analysis/routes.py" />
      <source>The field 'sensor' must hold the node at which the path starts.</source>
      <translation>Das Feld 'sensor' muss den Knoten enthalten, an dem der Pfad beginnt.</translation>
    </message>
    <message>
      <location filename="../core/analysis/routes.py" />
      <source>'{value}' is not a list of two or more node numbers.</source>
      <translation>'{value}' ist keine Liste aus zwei oder mehr Knotennummern.</translation>
    </message>
    <message>
      <location filename="../core/analysis/routes.py" />
      <source>Write the nodes from the sensor to the base, such as 7,31,0, and keep the field as text: a spreadsheet may take 7,0 for a number.</source>
      <translation>Schreiben Sie die Knoten vom Sensor bis zur Basisstation, etwa 7,31,0, und belassen Sie das Feld als Text: Eine Tabellenkalkulation kann 7,0 für eine Zahl halten.</translation>
    </message>
    <message>
      <location filename="../core/analysis/routes.py" />
      <source>Node {node} is not among the NODES.</source>
      <translation>Knoten {node} fehlt in NODES.</translation>
    </message>
    <message>
      <location filename="../core/analysis/routes.py" />
      <source>Give the nodes, links and routes of one plan.</source>
      <translation>Geben Sie Knoten, Verbindungen und Routen desselben Plans an.</translation>
    </message>
    <message>
      <location filename="../core/analysis/routes.py" />
      <source>FEASIBLE_LINKS has no link between the nodes {first} and {second}.</source>
      <translation>FEASIBLE_LINKS hat keine Verbindung zwischen den Knoten {first} und {second}.</translation>
    </message>
    <message>
      <location filename="../core/analysis/routes.py" />
      <source>Give the links that the routes were planned on, or plan again on these.</source>
      <translation>Geben Sie die Verbindungen an, auf denen die Routen geplant wurden, oder planen Sie auf diesen neu.</translation>
    </message>
    <message>
      <location filename="../core/analysis/routes.py" />
      <source>The route {path} does not lead from a sensor to a base.</source>
      <translation>Die Route {path} führt nicht von einem Sensor zu einer Basisstation.</translation>
    </message>
    <message>
      <location filename="../core/analysis/routes.py" />
      <source>Correct it. A shapefile cuts text at 254 characters; a GeoPackage does not.</source>
      <translation>Korrigieren Sie sie. Ein Shapefile kürzt Text auf 254 Zeichen, ein GeoPackage nicht.</translation>
    </message>
    <message>
      <location filename="../core/analysis/routes.py" />
      <source>The route {path} passes a node twice.</source>
      <translation>Die Route {path} führt zweimal über denselben Knoten.</translation>
    </message>
    <message>
      <location filename="../core/analysis/routes.py" />
      <source>Take the loop out.</source>
      <translation>Entfernen Sie die Schleife.</translation>
    </message>
    <message>
      <location filename="../core/analysis/routes.py" />
      <source>The route {path} passes node {node}, which does not forward.</source>
      <translation>Die Route {path} führt über Knoten {node}, der nicht weiterleitet.</translation>
    </message>
    <message>
      <location filename="../core/analysis/routes.py" />
      <source>Lead it round that node, or plan again.</source>
      <translation>Führen Sie sie um diesen Knoten herum, oder planen Sie neu.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/check.py" />
      <source>Only the candidates on a route were taken as built. If the plan has further relays, such as those bought as neighbours, give its RELAYS too.</source>
      <translation>Nur die Kandidaten auf einer Route gelten als gebaut. Hat der Plan weitere Relais, etwa als Nachbarn gekaufte, geben Sie auch seine RELAYS an.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/check.py" />
      <source>A route runs outside the {count} nodes.</source>
      <translation>Eine Route verläuft außerhalb der {count} Knoten.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/check.py" />
      <source>Give each node as its row, counted from 0.</source>
      <translation>Geben Sie jeden Knoten als seine Zeile an, von 0 an gezählt.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/check.py" />
      <source>Sensors without a route, whose packets no node carries ({count}): {names}.</source>
      <translation>Sensoren ohne Route, deren Pakete kein Knoten trägt ({count}): {names}.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/check.py" />
      <source>The channel is in use up to {most} of the time, past the advised {advised}, so packets will collide or be held back. Nodes affected: {count}.</source>
      <translation>Der Kanal ist bis zu {most} der Zeit belegt, mehr als die empfohlenen {advised}; Pakete werden kollidieren oder zurückgehalten. Betroffene Knoten: {count}.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/check.py" />
      <source>Up to {lost} of the packets may collide at these gateways, with {channels} channels and one spreading factor: {names}. Add gateways, or send less often or faster.</source>
      <translation>Bis zu {lost} der Pakete können an diesen Gateways kollidieren, bei {channels} Kanälen und einem Spreizfaktor: {names}. Ergänzen Sie Gateways, oder senden Sie seltener oder schneller.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Plan again with MAX_HOPS {most}, or add a gateway nearer to them.</source>
      <translation>Planen Sie neu mit MAX_HOPS {most}, oder ergänzen Sie ein Gateway in ihrer Nähe.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Or raise the devices' hop limit, and HOP_LIMIT with it.</source>
      <translation>Oder erhöhen Sie das Hop-Limit der Geräte und HOP_LIMIT ebenso.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Hop limit of {most}</source>
      <translation>Hop-Limit von {most}</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>{count} hops</source>
      <translation>{count} Hops</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Only routers and relays forward</source>
      <translation>Nur Router und Relais leiten weiter</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>cannot forward, yet carries {count}</source>
      <translation>kann nicht weiterleiten, trägt aber {count}</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Plan again with the technology's SENSOR_FORWARDS and MAX_HOPS.</source>
      <translation>Planen Sie neu mit SENSOR_FORWARDS und MAX_HOPS der Technik.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>{count} sensors</source>
      <translation>{count} Sensoren</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>At most {most} devices for a gateway</source>
      <translation>Höchstens {most} Geräte je Gateway</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Add a gateway, and plan again with BASE_CAPACITY {most}.</source>
      <translation>Ergänzen Sie ein Gateway, und planen Sie neu mit BASE_CAPACITY {most}.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>At most {most} devices for a relay</source>
      <translation>Höchstens {most} Geräte je Relais</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Add a relay, or plan again with RELAY_CAPACITY {most}.</source>
      <translation>Ergänzen Sie ein Relais, oder planen Sie neu mit RELAY_CAPACITY {most}.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>At most {most} children for a router</source>
      <translation>Höchstens {most} Kinder je Router</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>At most {most} children for a gateway</source>
      <translation>Höchstens {most} Kinder je Gateway</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>{count} end devices</source>
      <translation>{count} Endgeräte</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Add a router beside it, or enlarge the table of children in its firmware.</source>
      <translation>Stellen Sie einen Router daneben, oder vergrößern Sie die Kindertabelle in seiner Firmware.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>At most {most} routers in a network</source>
      <translation>Höchstens {most} Router in einem Netz</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>{count} routers, itself included</source>
      <translation>{count} Router, sich selbst eingeschlossen</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Split it into networks with a gateway each, or let fewer sensors forward.</source>
      <translation>Teilen Sie es in Netze mit je einem Gateway, oder lassen Sie weniger Sensoren weiterleiten.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Rule of {least}: neighbours for each device</source>
      <translation>{least}er-Regel: Nachbarn je Gerät</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>only {count}</source>
      <translation>nur {count}</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Add a relay in range, or plan again with MIN_NEIGHBOURS {least}.</source>
      <translation>Ergänzen Sie ein Relais in Reichweite, oder planen Sie neu mit MIN_NEIGHBOURS {least}.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>only {count} of {all}</source>
      <translation>nur {count} von {all}</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Rule of {least}: devices in the gateway's range</source>
      <translation>{least}er-Regel: Geräte in Reichweite des Gateways</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Move or raise the gateway, or pin more relays in its range.</source>
      <translation>Versetzen oder erhöhen Sie das Gateway, oder legen Sie mehr Relais in seiner Reichweite fest.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Rule of {part}: share of devices in the gateway's range</source>
      <translation>Regel der {part}: Anteil der Geräte in Reichweite des Gateways</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Move the gateway to the middle, add another, or pin more relays in its range.</source>
      <translation>Rücken Sie das Gateway in die Mitte, ergänzen Sie ein weiteres, oder legen Sie mehr Relais in seiner Reichweite fest.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Raise REPORT_INTERVAL, or send shorter or faster packets.</source>
      <translation>Erhöhen Sie REPORT_INTERVAL, oder senden Sie kürzere oder schnellere Pakete.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Fewer relays and a lower hop limit help too.</source>
      <translation>Weniger Relais und ein niedrigeres Hop-Limit helfen ebenfalls.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>If it carries others, plan again with the technology's capacities.</source>
      <translation>Wenn er andere trägt, planen Sie neu mit den Kapazitäten der Technik.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Duty cycle of {allowed}</source>
      <translation>Sendezeitanteil von {allowed}</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>sends {duty} of the time</source>
      <translation>sendet {duty} der Zeit</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Time for every packet</source>
      <translation>Zeit für jedes Paket</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>needs {busy} of the time</source>
      <translation>braucht {busy} der Zeit</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Channel use of {advised}, as advised</source>
      <translation>Kanalbelegung von {advised}, wie empfohlen</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>in use {part} of the time</source>
      <translation>{part} der Zeit belegt</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Battery life of {wanted}, for a router that always listens</source>
      <translation>Batterielaufzeit von {wanted} für einen Router, der ständig empfängt</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Give it mains or solar power, or plan again so that it forwards nothing.</source>
      <translation>Versorgen Sie ihn mit Netz- oder Solarstrom, oder planen Sie so, dass er nichts weiterleitet.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Battery life of {wanted}</source>
      <translation>Batterielaufzeit von {wanted}</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>Fit a larger battery, raise REPORT_INTERVAL, or give it fewer to carry.</source>
      <translation>Setzen Sie eine größere Batterie ein, erhöhen Sie REPORT_INTERVAL, oder lassen Sie ihn weniger tragen.</translation>
    </message>
    <message>
      <location filename="../core/analysis/rules/rules.py" />
      <source>lasts {life}</source>
      <translation>hält {life}</translation>
    </message>
    <message>
      <location filename="../core/analysis/simulation/simulate.py" />
      <source>There are no routes to simulate.</source>
      <translation>Es gibt keine Routen zum Simulieren.</translation>
    </message>
    <message>
      <location filename="../core/analysis/simulation/simulate.py" />
      <source>Give the ROUTES of a plan that serves at least one sensor.</source>
      <translation>Geben Sie die ROUTES eines Plans an, der mindestens einen Sensor versorgt.</translation>
    </message>
    <message>
      <location filename="../core/analysis/simulation/simulate.py" />
      <source>A sensor has more than one route.</source>
      <translation>Ein Sensor hat mehr als eine Route.</translation>
    </message>
    <message>
      <location filename="../core/analysis/simulation/simulate.py" />
      <source>Give each sensor's primary route alone.</source>
      <translation>Geben Sie für jeden Sensor nur die Hauptroute an.</translation>
    </message>
    <message>
      <location filename="../core/analysis/simulation/simulate.py" />
      <source>The runs would send about {count} packets, and the limit is {most}.</source>
      <translation>Die Läufe würden etwa {count} Pakete senden; die Grenze liegt bei {most}.</translation>
    </message>
    <message>
      <location filename="../core/analysis/simulation/simulate.py" />
      <source>Lower RATE, DURATION or RUNS.</source>
      <translation>Verringern Sie RATE, DURATION oder RUNS.</translation>
    </message>
    <message>
      <location filename="../core/analysis/survey_planning/trip.py" />
      <source>Give the number of test radios, 1 or more.</source>
      <translation>Geben Sie die Zahl der Testfunkgeräte an, mindestens 1.</translation>
    </message>
    <message>
      <location filename="../core/analysis/survey_planning/trip.py" />
      <source>The links have no chances, so all predicted ones count as equally doubtful. 'Build links' works them out.</source>
      <translation>Die Verbindungen haben keine Chancen; alle vorhergesagten gelten daher als gleich unsicher. 'Verbindungen berechnen' ermittelt sie.</translation>
    </message>
    <message>
      <location filename="../core/analysis/tradeoff/compare.py" />
      <source>Give a number from 0 to {most}.</source>
      <translation>Geben Sie eine Zahl von 0 bis {most} an.</translation>
    </message>
    <message>
      <location filename="../core/analysis/tradeoff/compare.py" />
      <source>VARY 1 tries each confidence at MAX_HOPS, so it cannot honour {setting}.</source>
      <translation>VARY 1 probiert jede Sicherheit bei MAX_HOPS und kann {setting} daher nicht beachten.</translation>
    </message>
    <message>
      <location filename="../core/analysis/tradeoff/compare.py" />
      <source>VARY 2 tries each budget at MAX_HOPS, so it cannot honour {setting}.</source>
      <translation>VARY 2 prüft jedes Budget bei MAX_HOPS und kann daher {setting} nicht einhalten.</translation>
    </message>
    <message>
      <location filename="../core/analysis/tradeoff/compare.py" />
      <source>Leave it out, or choose VARY 0.</source>
      <translation>Lassen Sie es weg, oder wählen Sie VARY 0.</translation>
    </message>
    <message>
      <location filename="../core/analysis/tradeoff/compare.py" />
      <source>Give a number from 1 to MAX_HOPS, which is {most}.</source>
      <translation>Geben Sie eine Zahl von 1 bis MAX_HOPS an, also bis {most}.</translation>
    </message>
    <message>
      <location filename="../core/analysis/tradeoff/compare.py" />
      <source>That makes {count} plans, and the limit is {most}.</source>
      <translation>Das ergibt {count} Pläne; die Grenze liegt bei {most}.</translation>
    </message>
    <message>
      <location filename="../core/analysis/tradeoff/compare.py" />
      <source>Bring MIN_HOPS and MAX_HOPS closer together, or lower ROUTE_COUNT.</source>
      <translation>Rücken Sie MIN_HOPS und MAX_HOPS näher zusammen, oder verringern Sie ROUTE_COUNT.</translation>
    </message>
    <message>
      <location filename="../core/network/bought.py" />
      <source>Relay {row} is not among the {count} nodes.</source>
      <translation>Relais {row} ist nicht unter den {count} Knoten.</translation>
    </message>
    <message>
      <location filename="../core/network/bought.py" />
      <source>Give each relay as a row of the nodes, counted from 0.</source>
      <translation>Geben Sie jedes Relais als Zeile der Knoten an, gezählt ab 0.</translation>
    </message>
    <message>
      <location filename="../core/network/bought.py" />
      <source>Nodes {first} and {second} are options of one site, and both are built.</source>
      <translation>Die Knoten {first} und {second} sind Varianten eines Standorts, und beide sind gebaut.</translation>
    </message>
    <message>
      <location filename="../core/network/bought.py" />
      <source>Keep one of them in RELAYS and NEW_BASES.</source>
      <translation>Behalten Sie einen davon in RELAYS und NEW_BASES.</translation>
    </message>
    <message>
      <location filename="../core/network/frame.py" />
      <source>The CRS cannot be read: {error}</source>
      <translation>Das KBS lässt sich nicht lesen: {error}</translation>
    </message>
    <message>
      <location filename="../core/network/frame.py" />
      <source>Assign the layer a CRS with an EPSG code.</source>
      <translation>Weisen Sie dem Layer ein KBS mit EPSG-Code zu.</translation>
    </message>
    <message>
      <location filename="../core/network/frame.py" />
      <source>none</source>
      <translation>keines</translation>
    </message>
    <message>
      <location filename="../core/network/frame.py" />
      <source>The point at x {x} and y {y} cannot be taken from the CRS {source} to the CRS {target}: PROJ's grid for the change of datum is out of reach, or ends before it.</source>
      <translation>Der Punkt bei x {x} und y {y} lässt sich nicht vom KBS {source} in das KBS {target} umrechnen: Das Gitter von PROJ für den Datumswechsel ist nicht erreichbar oder endet davor.</translation>
    </message>
    <message>
      <location filename="../core/network/frame.py" />
      <source>Install the grid, or reproject the layers to one CRS. If PROJ cannot download it, PROJ_NETWORK=OFF in the environment gives a coarser change that needs none.</source>
      <translation>Installieren Sie das Gitter, oder reprojizieren Sie die Layer in ein gemeinsames KBS. Wenn PROJ es nicht laden kann, ergibt PROJ_NETWORK=OFF in der Umgebung einen gröberen Wechsel, der keines braucht.</translation>
    </message>
    <message>
      <location filename="../core/network/frame.py" />
      <source>There is no way from the CRS {source} to the CRS {target}.</source>
      <translation>Es gibt keine Transformation vom KBS {source} in das KBS {target}.</translation>
    </message>
    <message>
      <location filename="../core/network/frame.py" />
      <source>Reproject the layers to one CRS.</source>
      <translation>Reprojizieren Sie die Layer in ein gemeinsames KBS.</translation>
    </message>
    <message>
      <location filename="../core/network/from_tables.py" />
      <source>{layer} has no rows.</source>
      <translation>{layer} hat keine Zeilen.</translation>
    </message>
    <message>
      <location filename="../core/network/from_tables.py" />
      <source>Check the layer's filter and selection.</source>
      <translation>Prüfen Sie Filter und Auswahl des Layers.</translation>
    </message>
    <message>
      <location filename="../core/network/from_tables.py" />
      <source>Another node has that number; give each its own.</source>
      <translation>Ein anderer Knoten hat diese Nummer; geben Sie jedem eine eigene.</translation>
    </message>
    <message>
      <location filename="../core/network/from_tables.py" />
      <source>Use base, base_site, sensor, candidate or installed.</source>
      <translation>Verwenden Sie base, base_site, sensor, candidate oder installed.</translation>
    </message>
    <message>
      <location filename="../core/network/from_tables.py" />
      <source>A cost must be zero or more.</source>
      <translation>Kosten müssen null oder mehr betragen.</translation>
    </message>
    <message>
      <location filename="../core/network/from_tables.py" />
      <source>Sites in {layer} without a cost, taken as 1: {count} (features {ids}).</source>
      <translation>Standorte in {layer} ohne Kosten, die als 1 gelten: {count} (Objekte {ids}).</translation>
    </message>
    <message>
      <location filename="../core/network/from_tables.py" />
      <source>Give zero or more, or leave it empty.</source>
      <translation>Geben Sie null oder mehr an, oder lassen Sie es leer.</translation>
    </message>
    <message>
      <location filename="../core/network/from_tables.py" />
      <source>Leave it empty for a site without options.</source>
      <translation>Lassen Sie es bei einem Standort ohne Varianten leer.</translation>
    </message>
    <message>
      <location filename="../core/network/from_tables.py" />
      <source>No link of {layer} joins two of the NODES, which lack {nodes}.</source>
      <translation>Keine Verbindung von {layer} verbindet zwei Knoten aus NODES; dort fehlen {nodes}.</translation>
    </message>
    <message>
      <location filename="../core/network/from_tables.py" />
      <source>Give the nodes and links of one run; links name their ends by the field 'node'.</source>
      <translation>Geben Sie Knoten und Verbindungen desselben Laufs an; Verbindungen nennen ihre Enden nach dem Feld 'node'.</translation>
    </message>
    <message>
      <location filename="../core/network/from_tables.py" />
      <source>Links of {layer} left out because NODES lacks an end: {count} (nodes {nodes}).</source>
      <translation>Ausgelassene Verbindungen von {layer}, da in NODES ein Ende fehlt: {count} (Knoten {nodes}).</translation>
    </message>
    <message>
      <location filename="../core/network/from_tables.py" />
      <source>Give all as fractions from 0 to 1, or all in percent.</source>
      <translation>Geben Sie alle Werte als Anteile von 0 bis 1 oder alle in Prozent an.</translation>
    </message>
    <message>
      <location filename="../core/network/from_tables.py" />
      <source>Give every link a chance from 0 to 1, or run 'Build links' again, which works them out.</source>
      <translation>Geben Sie jeder Verbindung eine Chance von 0 bis 1, oder führen Sie 'Verbindungen berechnen' erneut aus, das sie ermittelt.</translation>
    </message>
    <message>
      <location filename="../core/network/from_tables.py" />
      <source>CONFIDENCE needs the field 'chance', which {layer} lacks.</source>
      <translation>CONFIDENCE braucht das Feld 'chance', das in {layer} fehlt.</translation>
    </message>
    <message>
      <location filename="../core/network/from_tables.py" />
      <source>The field 'chance' is ignored. {why}</source>
      <translation>Das Feld 'chance' wird ignoriert. {why}</translation>
    </message>
    <message>
      <location filename="../core/network/from_tables.py" />
      <source>In {layer}, these values of origin are taken as 'predicted': {values}.</source>
      <translation>In {layer} gelten diese Werte von origin als 'predicted': {values}.</translation>
    </message>
    <message>
      <location filename="../core/network/network.py" />
      <source>The links are not sorted pairs of different nodes with one value a field.</source>
      <translation>Die Verbindungen sind keine sortierten Paare verschiedener Knoten mit einem Wert je Feld.</translation>
    </message>
    <message>
      <location filename="../core/network/network.py" />
      <source>Make them with Links.of.</source>
      <translation>Erzeugen Sie sie mit Links.of.</translation>
    </message>
    <message>
      <location filename="../core/network/network.py" />
      <source>A link ends outside the {count} nodes.</source>
      <translation>Eine Verbindung endet außerhalb der {count} Knoten.</translation>
    </message>
    <message>
      <location filename="../core/network/network.py" />
      <source>Give each end as a row of the nodes, counted from 0.</source>
      <translation>Geben Sie jedes Ende als Zeile der Knoten an, gezählt ab 0.</translation>
    </message>
    <message>
      <location filename="../core/network/nodes.py" />
      <source>The nodes' {field} has the shape {found}, not {shape}.</source>
      <translation>Das Feld {field} der Knoten hat die Form {found} statt {shape}.</translation>
    </message>
    <message>
      <location filename="../core/network/nodes.py" />
      <source>Give one value for each node.</source>
      <translation>Geben Sie für jeden Knoten einen Wert an.</translation>
    </message>
    <message>
      <location filename="../core/network/nodes.py" />
      <source>Node number {node} is repeated or out of order.</source>
      <translation>Die Knotennummer {node} ist doppelt oder steht an falscher Stelle.</translation>
    </message>
    <message>
      <location filename="../core/network/nodes.py" />
      <source>Give each node its own number, in rising order.</source>
      <translation>Geben Sie jedem Knoten eine eigene Nummer, in aufsteigender Reihenfolge.</translation>
    </message>
    <message>
      <location filename="../core/network/nodes.py" />
      <source>Node {node} has the role {role}.</source>
      <translation>Knoten {node} hat die Rolle {role}.</translation>
    </message>
    <message>
      <location filename="../core/network/nodes.py" />
      <source>The site {name} (node {node}) costs {value}.</source>
      <translation>Der Standort {name} (Knoten {node}) kostet {value}.</translation>
    </message>
    <message>
      <location filename="../core/network/nodes.py" />
      <source>The sensor {name} (node {node}) is worth {value}.</source>
      <translation>Der Sensor {name} (Knoten {node}) hat den Wert {value}.</translation>
    </message>
    <message>
      <location filename="../core/network/nodes.py" />
      <source>The capacity of {name} (node {node}) is {value}.</source>
      <translation>Die Kapazität von {name} (Knoten {node}) ist {value}.</translation>
    </message>
    <message>
      <location filename="../core/network/nodes.py" />
      <source>Give a number, zero or more.</source>
      <translation>Geben Sie eine Zahl ab null an.</translation>
    </message>
    <message>
      <location filename="../core/placement/chance/stages.py" />
      <source>The best plan for this confidence so far costs {cost}.</source>
      <translation>Der bisher beste Plan für diese Sicherheit kostet {cost}.</translation>
    </message>
    <message>
      <location filename="../core/placement/check.py" />
      <source>The plan failed RelayPlan's own check '{rule}' and was withheld.</source>
      <translation>Der Plan hat RelayPlans eigene Prüfung '{rule}' nicht bestanden und wurde zurückgehalten.</translation>
    </message>
    <message>
      <location filename="../core/placement/check.py" />
      <source>This is a fault in RelayPlan. Please report it, and try another METHOD or SEED.</source>
      <translation>Das ist ein Fehler in RelayPlan. Bitte melden Sie ihn, und versuchen Sie einen anderen Wert für METHOD oder SEED.</translation>
    </message>
    <message>
      <location filename="../core/placement/design.py" />
      <source>Give a number of seconds, zero or more.</source>
      <translation>Geben Sie eine Anzahl Sekunden ab null an.</translation>
    </message>
    <message>
      <location filename="../core/placement/design.py" />
      <source>METHOD {method} gives one route a sensor, but ROUTE_COUNT is {count}.</source>
      <translation>METHOD {method} liefert eine Route je Sensor, aber ROUTE_COUNT ist {count}.</translation>
    </message>
    <message>
      <location filename="../core/placement/design.py" />
      <source>Set ROUTE_COUNT to 1, or choose METHOD 0, 2, 3 or 5.</source>
      <translation>Setzen Sie ROUTE_COUNT auf 1, oder wählen Sie METHOD 0, 2, 3 oder 5.</translation>
    </message>
    <message>
      <location filename="../core/placement/design.py" />
      <source>METHOD {method} knows nothing of chances, but CONFIDENCE is {value}.</source>
      <translation>METHOD {method} kennt keine Chancen, CONFIDENCE ist aber {value}.</translation>
    </message>
    <message>
      <location filename="../core/placement/design.py" />
      <source>Choose METHOD 0, or set CONFIDENCE to 0.</source>
      <translation>Wählen Sie METHOD 0, oder setzen Sie CONFIDENCE auf 0.</translation>
    </message>
    <message>
      <location filename="../core/placement/design.py" />
      <source>Node {node} is both pinned and banned.</source>
      <translation>Knoten {node} ist zugleich festgelegt und gesperrt.</translation>
    </message>
    <message>
      <location filename="../core/placement/design.py" />
      <source>Take it out of PINNED or out of BANNED.</source>
      <translation>Nehmen Sie ihn aus PINNED oder aus BANNED heraus.</translation>
    </message>
    <message>
      <location filename="../core/placement/design.py" />
      <source>METHOD {method} cannot honour {settings}.</source>
      <translation>METHOD {method} kann {settings} nicht beachten.</translation>
    </message>
    <message>
      <location filename="../core/placement/design.py" />
      <source>Choose METHOD 0, or do without.</source>
      <translation>Wählen Sie METHOD 0, oder verzichten Sie darauf.</translation>
    </message>
    <message>
      <location filename="../core/placement/design.py" />
      <source>CONFIDENCE needs each link's chance, but that from node {first} to node {second} is {value}.</source>
      <translation>CONFIDENCE braucht die Chance jeder Verbindung, doch die von Knoten {first} zu Knoten {second} ist {value}.</translation>
    </message>
    <message>
      <location filename="../core/placement/methods.py" />
      <source>METHOD {method} counts relays and ignores their costs, which differ here. METHOD 0, 4 and 5 look for the cheapest plan.</source>
      <translation>METHOD {method} zählt Relais und ignoriert ihre Kosten, die sich hier unterscheiden. METHOD 0, 4 und 5 suchen den günstigsten Plan.</translation>
    </message>
    <message>
      <location filename="../core/placement/methods.py" />
      <source>METHOD {method} was stopped before it finished; this is its plan so far.</source>
      <translation>METHOD {method} wurde vorzeitig angehalten; dies ist der bis dahin gefundene Plan.</translation>
    </message>
    <message>
      <location filename="../core/placement/place.py" />
      <source>No node has the role '{role}'.</source>
      <translation>Kein Knoten hat die Rolle '{role}'.</translation>
    </message>
    <message>
      <location filename="../core/placement/place.py" />
      <source>A plan needs at least one sensor and one base.</source>
      <translation>Ein Plan braucht mindestens einen Sensor und eine Basisstation.</translation>
    </message>
    <message>
      <location filename="../core/placement/place.py" />
      <source>{setting} names node {node}, which is not a candidate.</source>
      <translation>{setting} nennt Knoten {node}, der kein Kandidat ist.</translation>
    </message>
    <message>
      <location filename="../core/placement/place.py" />
      <source>Only candidate sites and base sites can be pinned or banned.</source>
      <translation>Nur Kandidatenstandorte und Basisstandorte lassen sich festlegen oder sperren.</translation>
    </message>
    <message>
      <location filename="../core/placement/plan.py" />
      <source>Sensors that cannot have the {least} neighbours of MIN_NEIGHBOURS, and have as many as they can ({count}): {names}. Add candidate sites near them.</source>
      <translation>Sensoren, die die {least} Nachbarn von MIN_NEIGHBOURS nicht haben können und so viele wie möglich haben ({count}): {names}. Ergänzen Sie Kandidatenstandorte in ihrer Nähe.</translation>
    </message>
    <message>
      <location filename="../core/placement/plan.py" />
      <source>A planned route crosses a gap in the terrain, where a hill may stand unseen. Sensors that rely on one ({count}): {names}. Fill the gap, or test those links.</source>
      <translation>Eine geplante Route quert eine Lücke im Gelände, in der ein Hügel verborgen sein kann. Darauf angewiesene Sensoren ({count}): {names}. Füllen Sie die Lücke, oder testen Sie diese Verbindungen.</translation>
    </message>
    <message>
      <location filename="../core/placement/solver/search_log.py" />
      <source>After {seconds:.1f} s: best plan {cost:.10g}, lower bound {bound:.10g}.</source>
      <translation>Nach {seconds:.1f} s: bester Plan {cost:.10g}, untere Schranke {bound:.10g}.</translation>
    </message>
    <message>
      <location filename="../core/placement/study/exhaustive.py" />
      <source>Exhaustive search takes at most {most} nodes and there are {count}, so the result is the heuristic's plan. METHOD 0 has no such limit.</source>
      <translation>Die vollständige Suche nimmt höchstens {most} Knoten, es sind aber {count}; das Ergebnis ist daher der Plan der Heuristik. METHOD 0 hat keine solche Grenze.</translation>
    </message>
    <message>
      <location filename="../core/placement/study/node_cut.py" />
      <source>The node-cut ILP has room for only {count} of the {total} sensors that need a relay, so its bound is weaker. METHOD 0 has no such limit.</source>
      <translation>Das Knotenschnitt-ILP fasst nur {count} der {total} Sensoren, die ein Relais brauchen; seine Schranke ist daher schwächer. METHOD 0 hat keine solche Grenze.</translation>
    </message>
    <message>
      <location filename="../core/placement/whole/place.py" />
      <source>No way was found to give the pinned sites their MIN_NEIGHBOURS.</source>
      <translation>Es wurde kein Weg gefunden, den festgelegten Standorten ihre MIN_NEIGHBOURS zu geben.</translation>
    </message>
    <message>
      <location filename="../core/placement/whole/place.py" />
      <source>Raise BUDGET, pin fewer sites, or lower MIN_NEIGHBOURS.</source>
      <translation>Erhöhen Sie BUDGET, legen Sie weniger Standorte fest, oder verringern Sie MIN_NEIGHBOURS.</translation>
    </message>
    <message>
      <location filename="../core/placement/whole/problem.py" />
      <source>The pinned site {name} (node {node}) can have {count} neighbours, but MIN_NEIGHBOURS is {least}.</source>
      <translation>Der festgelegte Standort {name} (Knoten {node}) kann {count} Nachbarn haben, MIN_NEIGHBOURS ist aber {least}.</translation>
    </message>
    <message>
      <location filename="../core/placement/whole/problem.py" />
      <source>Take it out of PINNED, add sites near it, or lower MIN_NEIGHBOURS.</source>
      <translation>Nehmen Sie ihn aus PINNED, ergänzen Sie Standorte in seiner Nähe, oder verringern Sie MIN_NEIGHBOURS.</translation>
    </message>
    <message>
      <location filename="../core/placement/whole/problem.py" />
      <source>The pinned sites cost {cost}, but BUDGET is {budget}.</source>
      <translation>Die festgelegten Standorte kosten {cost}, BUDGET ist aber {budget}.</translation>
    </message>
    <message>
      <location filename="../core/placement/whole/problem.py" />
      <source>Raise BUDGET, or pin fewer sites.</source>
      <translation>Erhöhen Sie BUDGET, oder legen Sie weniger Standorte fest.</translation>
    </message>
    <message>
      <location filename="../core/placement/whole/solve.py" />
      <source>After {seconds:.1f} s: best plan {0:.10g}, lower bound {1:.10g}.</source>
      <translation>Nach {seconds:.1f} s: bester Plan {0:.10g}, untere Schranke {1:.10g}.</translation>
    </message>
    <message>
      <location filename="../core/placement/whole/solve.py" />
      <source>After {seconds:.1f} s: {2:.10g} served for {0:.10g}, of at most {3:.10g}.</source>
      <translation>Nach {seconds:.1f} s: {2:.10g} versorgt für {0:.10g}, von höchstens {3:.10g}.</translation>
    </message>
    <message>
      <location filename="../core/radio/calibration/file.py" />
      <source>CALIBRATION ({file}) cannot be read: {reason}.</source>
      <translation>CALIBRATION ({file}) lässt sich nicht lesen: {reason}.</translation>
    </message>
    <message>
      <location filename="../core/radio/calibration/file.py" />
      <source>Check the path.</source>
      <translation>Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <location filename="../core/radio/calibration/file.py" />
      <source>It is not whole JSON.</source>
      <translation>Es ist kein vollständiges JSON.</translation>
    </message>
    <message>
      <location filename="../core/radio/calibration/file.py" />
      <source>It is not a calibration file.</source>
      <translation>Es ist keine Kalibrierungsdatei.</translation>
    </message>
    <message>
      <location filename="../core/radio/calibration/file.py" />
      <source>CALIBRATION ({file}) has format version {found}; this release reads {known}.</source>
      <translation>CALIBRATION ({file}) hat die Formatversion {found}; diese Ausgabe liest {known}.</translation>
    </message>
    <message>
      <location filename="../core/radio/calibration/file.py" />
      <source>Update RelayPlan, or run 'Calibrate' again.</source>
      <translation>Aktualisieren Sie RelayPlan, oder führen Sie 'Kalibrieren' erneut aus.</translation>
    </message>
    <message>
      <location filename="../core/radio/calibration/file.py" />
      <source>'{field}' is missing or impossible.</source>
      <translation>'{field}' fehlt oder ist unmöglich.</translation>
    </message>
    <message>
      <location filename="../core/radio/calibration/file.py" />
      <source>CALIBRATION ({file}) is damaged. {fault}</source>
      <translation>CALIBRATION ({file}) ist beschädigt. {fault}</translation>
    </message>
    <message>
      <location filename="../core/radio/calibration/file.py" />
      <source>Choose the file that 'Calibrate' wrote, or run that again.</source>
      <translation>Wählen Sie die Datei, die 'Kalibrieren' geschrieben hat, oder führen Sie es erneut aus.</translation>
    </message>
    <message>
      <location filename="../core/radio/limits.py" />
      <source>About {count:,} pairs of nodes are within {radius} m of each other; the limit is {limit:,}.</source>
      <translation>Etwa {count:,} Knotenpaare liegen höchstens {radius} m auseinander; die Grenze liegt bei {limit:,}.</translation>
    </message>
    <message>
      <location filename="../core/radio/limits.py" />
      <source>There are at least {count:,} links to keep; the limit is {limit:,}.</source>
      <translation>Es sind mindestens {count:,} Verbindungen zu speichern; die Grenze liegt bei {limit:,}.</translation>
    </message>
    <message>
      <location filename="../core/radio/limits.py" />
      <source>Leave out REJECTED_LINKS.</source>
      <translation>Lassen Sie REJECTED_LINKS weg.</translation>
    </message>
    <message>
      <location filename="../core/radio/limits.py" />
      <source>Lower RANGE, or use fewer candidates.</source>
      <translation>Verringern Sie RANGE, oder verwenden Sie weniger Kandidaten.</translation>
    </message>
    <message>
      <location filename="../core/radio/limits.py" />
      <source>Raise FADE_MARGIN, choose a RADIO of less reach, or use fewer candidates.</source>
      <translation>Erhöhen Sie FADE_MARGIN, wählen Sie ein RADIO mit geringerer Reichweite, oder verwenden Sie weniger Kandidaten.</translation>
    </message>
    <message>
      <location filename="../core/radio/links.py" />
      <source>The link budget allows {loss} dB of path loss: at most {reach} m in the open.</source>
      <translation>Die Leistungsbilanz erlaubt {loss} dB Pfadverlust: höchstens {reach} m im Freien.</translation>
    </message>
    <message>
      <location filename="../core/radio/links.py" />
      <source>The link budget allows {loss} dB of path loss.</source>
      <translation>Die Leistungsbilanz erlaubt {loss} dB Pfadverlust.</translation>
    </message>
    <message>
      <location filename="../core/radio/links.py" />
      <source>Feasible links: {count}.</source>
      <translation>Mögliche Verbindungen: {count}.</translation>
    </message>
    <message>
      <location filename="../core/radio/links.py" />
      <source>{count} of the links cross a gap in the terrain, which was bridged from its edges. They are marked in the field 'nodata'.</source>
      <translation>{count} der Verbindungen queren eine Lücke im Gelände, die von ihren Rändern her überbrückt wurde. Sie sind im Feld 'nodata' markiert.</translation>
    </message>
    <message>
      <location filename="../core/radio/model.py" />
      <source>Give the file that 'Calibrate' wrote.</source>
      <translation>Geben Sie die Datei an, die 'Kalibrieren' geschrieben hat.</translation>
    </message>
    <message>
      <location filename="../core/radio/model.py" />
      <source>CALIBRATION was made for another band: {made:g} MHz, not {given:g} MHz.</source>
      <translation>CALIBRATION wurde für ein anderes Band erstellt: {made:g} MHz, nicht {given:g} MHz.</translation>
    </message>
    <message>
      <location filename="../core/radio/model.py" />
      <source>Choose the RADIO or FREQUENCY of the survey, or calibrate for this band.</source>
      <translation>Wählen Sie RADIO oder FREQUENCY der Feldmessung, oder kalibrieren Sie für dieses Band.</translation>
    </message>
    <message>
      <location filename="../core/radio/model.py" />
      <source>Give a distance in metres, zero or more.</source>
      <translation>Geben Sie eine Entfernung in Metern ab null an.</translation>
    </message>
    <message>
      <location filename="../core/radio/model.py" />
      <source>Give a share from {least} to {most}, such as 0.6.</source>
      <translation>Geben Sie einen Anteil von {least} bis {most} an, etwa 0.6.</translation>
    </message>
    <message>
      <location filename="../core/radio/model.py" />
      <source>Give MHz from {least} to {most}: 2.4 GHz is 2400.</source>
      <translation>Geben Sie MHz von {least} bis {most} an: 2,4 GHz sind 2400.</translation>
    </message>
    <message>
      <location filename="../core/radio/model.py" />
      <source>Give dBm from {least} to {most}: 25 mW is 14 dBm.</source>
      <translation>Geben Sie dBm von {least} bis {most} an: 25 mW sind 14 dBm.</translation>
    </message>
    <message>
      <location filename="../core/radio/model.py" />
      <source>Give dBm from {least} to {most}, with the minus sign.</source>
      <translation>Geben Sie dBm von {least} bis {most} an, mit Minuszeichen.</translation>
    </message>
    <message>
      <location filename="../core/radio/model.py" />
      <source>Give dBi from {least} to {most}.</source>
      <translation>Geben Sie dBi von {least} bis {most} an.</translation>
    </message>
    <message>
      <location filename="../core/radio/model.py" />
      <source>Give a number up to {most}; free space is 2.</source>
      <translation>Geben Sie eine Zahl bis {most} an; im Freiraum gilt 2.</translation>
    </message>
    <message>
      <location filename="../core/radio/model.py" />
      <source>Give dB from {least} to {most}.</source>
      <translation>Geben Sie dB von {least} bis {most} an.</translation>
    </message>
    <message>
      <location filename="../core/radio/model.py" />
      <source>Give metres from {least} to {most}.</source>
      <translation>Geben Sie Meter von {least} bis {most} an.</translation>
    </message>
    <message>
      <location filename="../core/radio/model.py" />
      <source>CALIBRATION was made for {setting} {made:g}, not {given:g}.</source>
      <translation>CALIBRATION wurde für {setting} {made:g} erstellt, nicht für {given:g}.</translation>
    </message>
    <message>
      <location filename="../core/radio/model.py" />
      <source>Set {setting} to {made:g}, or calibrate again.</source>
      <translation>Setzen Sie {setting} auf {made:g}, oder kalibrieren Sie erneut.</translation>
    </message>
    <message>
      <location filename="../core/radio/settings.py" />
      <source>LINK_MODEL 2 is meant for {low} to {high} MHz. At {given:g} MHz it is a guess.</source>
      <translation>LINK_MODEL 2 ist für {low} bis {high} MHz gedacht. Bei {given:g} MHz ist es geraten.</translation>
    </message>
    <message>
      <location filename="../core/radio/settings.py" />
      <source>CALIBRATION was made for a sensitivity of {made:g} dBm, not {given:g} dBm, so the level at which its links worked is not used. If both are one radio, calibrate again with this RADIO.</source>
      <translation>CALIBRATION wurde für eine Empfindlichkeit von {made:g} dBm statt {given:g} dBm erstellt. Der Pegel, ab dem ihre Verbindungen funktionierten, wird daher nicht verwendet. Ist es dasselbe Funkmodul, kalibrieren Sie erneut mit diesem RADIO.</translation>
    </message>
    <message>
      <location filename="../core/radio/settings.py" />
      <source>CALIBRATION was made without {layers}, so their loss on the measured paths is in it already and now counts twice. Calibrate with the layers that you plan with.</source>
      <translation>CALIBRATION wurde ohne {layers} erstellt; deren Dämpfung auf den gemessenen Pfaden steckt also schon darin und zählt nun doppelt. Kalibrieren Sie mit den Layern, mit denen Sie planen.</translation>
    </message>
    <message>
      <location filename="../core/radio/settings.py" />
      <source>CALIBRATION was made with {layers}. Without them, their loss is missing.</source>
      <translation>CALIBRATION wurde mit {layers} erstellt. Ohne sie fehlt deren Dämpfung.</translation>
    </message>
    <message>
      <location filename="../core/radio/settings.py" />
      <source>LINK_MODEL {model} ignores {settings}. Only another link model uses them.</source>
      <translation>LINK_MODEL {model} ignoriert {settings}. Nur eine andere Berechnung verwendet sie.</translation>
    </message>
    <message>
      <location filename="../core/reading/archive.py" />
      <source>{file} unpacks to more than the limit of {limit} MB.</source>
      <translation>{file} ist entpackt größer als die Grenze von {limit} MB.</translation>
    </message>
    <message>
      <location filename="../core/reading/archive.py" />
      <source>Save only the sheet or folder that is needed, or save it as CSV or GeoPackage.</source>
      <translation>Speichern Sie nur das nötige Blatt oder den nötigen Ordner, oder speichern Sie als CSV oder GeoPackage.</translation>
    </message>
    <message>
      <location filename="../core/reading/archive.py" />
      <source>The file {path} cannot be read: {reason}</source>
      <translation>Die Datei {path} lässt sich nicht lesen: {reason}</translation>
    </message>
    <message>
      <location filename="../core/reading/archive.py" />
      <source>The file is damaged or incomplete. Copy or export it again.</source>
      <translation>Die Datei ist beschädigt oder unvollständig. Kopieren oder exportieren Sie sie erneut.</translation>
    </message>
    <message>
      <location filename="../core/reading/archive.py" />
      <source>It declares XML entities.</source>
      <translation>Sie deklariert XML-Entitäten.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns.py" />
      <source>Give a whole number of at most 15 digits.</source>
      <translation>Geben Sie eine ganze Zahl mit höchstens 15 Ziffern an.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns.py" />
      <source>The value is missing.</source>
      <translation>Der Wert fehlt.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns.py" />
      <source>'{value}' cannot be used.</source>
      <translation>'{value}' ist nicht verwendbar.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns.py" />
      <source>{layer} has no field '{field}'. Its fields are: {fields}.</source>
      <translation>{layer} hat kein Feld '{field}'. Vorhandene Felder: {fields}.</translation>
    </message>
    <message>
      <location filename="../core/reading/columns.py" />
      <source>Add the field, or choose another layer.</source>
      <translation>Ergänzen Sie das Feld, oder wählen Sie einen anderen Layer.</translation>
    </message>
    <message>
      <location filename="../core/reading/coordinates.py" />
      <source>'{value}' cannot be read as a latitude.</source>
      <translation>'{value}' lässt sich nicht als Breite lesen.</translation>
    </message>
    <message>
      <location filename="../core/reading/coordinates.py" />
      <source>'{value}' cannot be read as a longitude.</source>
      <translation>'{value}' lässt sich nicht als Länge lesen.</translation>
    </message>
    <message>
      <location filename="../core/reading/coordinates.py" />
      <source>Write it like this: {examples}.</source>
      <translation>Schreiben Sie es so: {examples}.</translation>
    </message>
    <message>
      <location filename="../core/reading/coordinates.py" />
      <source>'{value}' cannot be read as a latitude and a longitude.</source>
      <translation>'{value}' lässt sich nicht als Breite und Länge lesen.</translation>
    </message>
    <message>
      <location filename="../core/reading/delimited.py" />
      <source>{file} is a workbook with a password, or in Excel's old format.</source>
      <translation>{file} ist eine Arbeitsmappe mit Kennwort oder im alten Format von Excel.</translation>
    </message>
    <message>
      <location filename="../core/reading/delimited.py" />
      <source>Save it as xlsx without a password, or as CSV.</source>
      <translation>Speichern Sie sie als xlsx ohne Kennwort oder als CSV.</translation>
    </message>
    <message>
      <location filename="../core/reading/delimited.py" />
      <source>Row {row} of {path} opens a quotation mark that is never closed.</source>
      <translation>Zeile {row} von {path} öffnet ein Anführungszeichen, das nie geschlossen wird.</translation>
    </message>
    <message>
      <location filename="../core/reading/delimited.py" />
      <source>Close it or take it out.</source>
      <translation>Schließen oder entfernen Sie es.</translation>
    </message>
    <message>
      <location filename="../core/reading/delimited.py" />
      <source>The file {path} cannot be read as text: {reason}.</source>
      <translation>Die Datei {path} lässt sich nicht als Text lesen: {reason}.</translation>
    </message>
    <message>
      <location filename="../core/reading/delimited.py" />
      <source>Check for a quotation mark that is never closed, or save it again as CSV.</source>
      <translation>Suchen Sie nach einem nicht geschlossenen Anführungszeichen, oder speichern Sie sie erneut als CSV.</translation>
    </message>
    <message>
      <location filename="../core/reading/kml.py" />
      <source>{file} links to places that are stored elsewhere, and those are not read. Save them as a file of their own.</source>
      <translation>{file} verweist auf Orte, die anderswo gespeichert sind; diese werden nicht gelesen. Speichern Sie sie als eigene Datei.</translation>
    </message>
    <message>
      <location filename="../core/reading/kml.py" />
      <source>{file} has no folder '{name}'.</source>
      <translation>{file} hat keinen Ordner '{name}'.</translation>
    </message>
    <message>
      <location filename="../core/reading/kml.py" />
      <source>Its folders are: {names}.</source>
      <translation>Vorhandene Ordner: {names}.</translation>
    </message>
    <message>
      <location filename="../core/reading/layer.py" />
      <source>{setting} asks for the field '{field}', which {layer} lacks.</source>
      <translation>{setting} verlangt das Feld '{field}', das in {layer} fehlt.</translation>
    </message>
    <message>
      <location filename="../core/reading/layer.py" />
      <source>Its fields are: {fields}.</source>
      <translation>Vorhandene Felder: {fields}.</translation>
    </message>
    <message>
      <location filename="../core/reading/layer.py" />
      <source>It has no fields.</source>
      <translation>Der Layer hat keine Felder.</translation>
    </message>
    <message>
      <location filename="../core/reading/layer.py" />
      <source>{setting} is a {kind}, not a GeoDataFrame.</source>
      <translation>{setting} ist vom Typ {kind}, kein GeoDataFrame.</translation>
    </message>
    <message>
      <location filename="../core/reading/layer.py" />
      <source>Read it with geopandas.read_file first. If it is a path, check that it exists.</source>
      <translation>Lesen Sie es zuerst mit geopandas.read_file. Wenn es ein Pfad ist, prüfen Sie, ob er existiert.</translation>
    </message>
    <message>
      <location filename="../core/reading/layer.py" />
      <source>{setting} has {found} values for the {count} features of {layer}.</source>
      <translation>{setting} hat {found} Werte für die {count} Objekte von {layer}.</translation>
    </message>
    <message>
      <location filename="../core/reading/layer.py" />
      <source>Give one value, one for each feature, or the name of a column.</source>
      <translation>Geben Sie einen Wert, einen je Objekt oder den Namen einer Spalte an.</translation>
    </message>
    <message>
      <location filename="../core/reading/layer.py" />
      <source>{layer}, row {row}</source>
      <translation>{layer}, Zeile {row}</translation>
    </message>
    <message>
      <location filename="../core/reading/layer.py" />
      <source>{setting} of feature {id} in {layer}: {problem}</source>
      <translation>{setting} von Objekt {id} in {layer}: {problem}</translation>
    </message>
    <message>
      <location filename="../core/reading/meshtastic.py" />
      <source>The list of Meshtastic nodes in {file} is damaged or cut short.</source>
      <translation>Die Liste der Meshtastic-Knoten in {file} ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
      <location filename="../core/reading/meshtastic.py" />
      <source>Save the whole output of 'meshtastic --info' again.</source>
      <translation>Speichern Sie die ganze Ausgabe von 'meshtastic --info' erneut.</translation>
    </message>
    <message>
      <location filename="../core/reading/meshtastic.py" />
      <source>Node {row} of the list has {found} columns, not {count}.</source>
      <translation>Knoten {row} der Liste hat {found} Spalten statt {count}.</translation>
    </message>
    <message>
      <location filename="../core/reading/quantities.py" />
      <source>'{value}' cannot be read as a number.</source>
      <translation>'{value}' lässt sich nicht als Zahl lesen.</translation>
    </message>
    <message>
      <location filename="../core/reading/quantities.py" />
      <source>'{value}' cannot be read as yes or no.</source>
      <translation>'{value}' lässt sich nicht als Ja oder Nein lesen.</translation>
    </message>
    <message>
      <location filename="../core/reading/quantities.py" />
      <source>Write true or false, yes or no, 1 or 0.</source>
      <translation>Schreiben Sie true oder false, yes oder no, 1 oder 0.</translation>
    </message>
    <message>
      <location filename="../core/reading/quantities.py" />
      <source>'{value}' may mean {small} or {large}.</source>
      <translation>'{value}' kann {small} oder {large} bedeuten.</translation>
    </message>
    <message>
      <location filename="../core/reading/quantities.py" />
      <source>Write it without a thousands separator, or with fewer than three decimals.</source>
      <translation>Schreiben Sie die Zahl ohne Tausendertrennzeichen oder mit weniger als drei Nachkommastellen.</translation>
    </message>
    <message>
      <location filename="../core/reading/rows.py" />
      <source>{file} has no sheet '{name}'.</source>
      <translation>{file} hat kein Blatt '{name}'.</translation>
    </message>
    <message>
      <location filename="../core/reading/rows.py" />
      <source>Its sheets are: {names}.</source>
      <translation>Vorhandene Blätter: {names}.</translation>
    </message>
    <message>
      <location filename="../core/reading/rows.py" />
      <source>{file} holds such a table on several sheets ({names}), and only the first is read. To choose one, write {path}|layername=NAME.</source>
      <translation>{file} enthält eine solche Tabelle auf mehreren Blättern ({names}); nur das erste wird gelesen. Um eines zu wählen, schreiben Sie {path}|layername=NAME.</translation>
    </message>
    <message>
      <location filename="../core/reading/table_file.py" />
      <source>{file} is not Unicode, so it is read as Western European text. If its names come out wrong, save it as CSV UTF-8.</source>
      <translation>{file} ist kein Unicode und wird daher als westeuropäischer Text gelesen. Falls Namen falsch erscheinen, speichern Sie die Datei als CSV UTF-8.</translation>
    </message>
    <message>
      <location filename="../core/reading/table_file.py" />
      <source>Row {row} of {layer} sums up the others, and was left out.</source>
      <translation>Zeile {row} von {layer} fasst die anderen zusammen und wurde ausgelassen.</translation>
    </message>
    <message>
      <location filename="../core/reading/table_file.py" />
      <source>In {layer}, cells beyond the header were joined to the last column (row {rows}).</source>
      <translation>In {layer} wurden Zellen jenseits der Kopfzeile an die letzte Spalte angefügt (Zeile {rows}).</translation>
    </message>
    <message>
      <location filename="../core/reading/table_file.py" />
      <source>Row {row} of {layer} has more cells than the header: {cells}.</source>
      <translation>Zeile {row} von {layer} hat mehr Zellen als die Kopfzeile: {cells}.</translation>
    </message>
    <message>
      <location filename="../core/reading/table_file.py" />
      <source>Put quotation marks around decimal commas, or separate by semicolons.</source>
      <translation>Setzen Sie Zahlen mit Dezimalkomma in Anführungszeichen, oder trennen Sie mit Semikolons.</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>Network audit</source>
      <translation>Netzprüfung</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>Relays</source>
      <translation>Relais</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>Sensors served</source>
      <translation>Versorgte Sensoren</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>Weak points</source>
      <translation>Schwachstellen</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>Most cut off by one failure</source>
      <translation>Höchstens durch einen Ausfall getrennt</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>New base stations</source>
      <translation>Neue Basisstationen</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>Weak point</source>
      <translation>Schwachstelle</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>The built network and all its feasible links.</source>
      <translation>Das gebaute Netz und alle seine möglichen Verbindungen.</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>Independent routes within the hop limit, counted up to {count}.</source>
      <translation>Unabhängige Routen innerhalb des Hop-Limits, gezählt bis {count}.</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>Hops</source>
      <translation>Hops</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>Sensors</source>
      <translation>Sensoren</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>Fewest hops to a base.</source>
      <translation>Wenigste Hops bis zu einer Basisstation.</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>Routes</source>
      <translation>Routen</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>How many other sensors lose their last route within the hop limit when this node alone fails. Base stations are taken never to fail.</source>
      <translation>Wie viele andere Sensoren ihre letzte Route innerhalb des Hop-Limits verlieren, wenn allein dieser Knoten ausfällt. Basisstationen gelten als ausfallsicher.</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>Role</source>
      <translation>Rolle</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>Sensor</source>
      <translation>Sensor</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>Relay</source>
      <translation>Relais</translation>
    </message>
    <message>
      <location filename="../core/report/audit/report.py" />
      <source>Sensors cut off</source>
      <translation>Getrennte Sensoren</translation>
    </message>
    <message>
      <location filename="../core/report/audit/verdict.py" />
      <source>The weakest point is {name} (node {node}), which would cut off {count} of them. A plan with ROUTE_COUNT 2 avoids weak points wherever the candidate sites allow.</source>
      <translation>Die größte Schwachstelle ist {name} (Knoten {node}); ihr Ausfall würde {count} davon trennen. Ein Plan mit ROUTE_COUNT 2 vermeidet Schwachstellen, soweit die Kandidatenstandorte es erlauben.</translation>
    </message>
    <message>
      <location filename="../core/report/audit/verdict.py" />
      <source>No candidate was taken as built. Give a plan's relays as RELAYS.</source>
      <translation>Kein Kandidat gilt als gebaut. Geben Sie die Relais eines Plans als RELAYS an.</translation>
    </message>
    <message>
      <location filename="../core/report/audit/verdict.py" />
      <source>No base site was taken as built. Give a plan's NEW_BASES too.</source>
      <translation>Kein Basisstandort gilt als gebaut. Geben Sie auch NEW_BASES eines Plans an.</translation>
    </message>
    <message>
      <location filename="../core/report/audit/verdict.py" />
      <source>The network has 1 weak point, whose failure cuts other sensors off.</source>
      <translation>Das Netz hat 1 Schwachstelle, deren Ausfall andere Sensoren trennt.</translation>
    </message>
    <message>
      <location filename="../core/report/audit/verdict.py" />
      <source>The network has {count} weak points: if one fails, other sensors are cut off.</source>
      <translation>Das Netz hat {count} Schwachstellen: Fällt eine aus, werden andere Sensoren getrennt.</translation>
    </message>
    <message>
      <location filename="../core/report/audit/verdict.py" />
      <source>No sensor has a route within the hop limit.</source>
      <translation>Kein Sensor hat eine Route innerhalb des Hop-Limits.</translation>
    </message>
    <message>
      <location filename="../core/report/audit/verdict.py" />
      <source>Some sensors are unserved, but no single relay or sensor cuts another off.</source>
      <translation>Manche Sensoren sind unversorgt, doch kein Ausfall eines einzelnen Relais oder Sensors trennt einen anderen.</translation>
    </message>
    <message>
      <location filename="../core/report/audit/verdict.py" />
      <source>The network survives the failure of any one relay or sensor.</source>
      <translation>Das Netz übersteht den Ausfall jedes einzelnen Relais oder Sensors.</translation>
    </message>
    <message>
      <location filename="../core/report/audit/verdict.py" />
      <source>More relays on the candidate sites would give a route to {count} of them.</source>
      <translation>Weitere Relais an den Kandidatenstandorten gäben {count} davon eine Route.</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Calibration</source>
      <translation>Kalibrierung</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Error before (dB)</source>
      <translation>Fehler vorher (dB)</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Error after (dB)</source>
      <translation>Fehler nachher (dB)</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Shadowing (dB)</source>
      <translation>Abschattung (dB)</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Slope (free space is 2)</source>
      <translation>Steigung (im Freiraum 2)</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>What is left</source>
      <translation>Was übrig bleibt</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>The fit</source>
      <translation>Die Anpassung</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>A weight of 1 leaves the model's own term as it is.</source>
      <translation>Ein Gewicht von 1 lässt den Term des Modells unverändert.</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Added at {metres} m (dB)</source>
      <translation>Zuschlag bei {metres} m (dB)</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Added for each tenfold distance (dB)</source>
      <translation>Zuschlag je zehnfacher Entfernung (dB)</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Weight of the terrain</source>
      <translation>Gewicht des Geländes</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Weight of the surroundings or the exponent</source>
      <translation>Gewicht der Umgebung oder des Exponenten</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Weight of mapped buildings and woods</source>
      <translation>Gewicht kartierter Gebäude und Wälder</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Places with a correction of their own</source>
      <translation>Orte mit eigener Korrektur</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Term</source>
      <translation>Term</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Predicted loss (dB)</source>
      <translation>Vorhergesagte Dämpfung (dB)</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Measured loss (dB)</source>
      <translation>Gemessene Dämpfung (dB)</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Before</source>
      <translation>Vorher</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>After</source>
      <translation>Nachher</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>A dot above the line lost more than was predicted.</source>
      <translation>Ein Punkt über der Linie verlor mehr als vorhergesagt.</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Distance (m)</source>
      <translation>Entfernung (m)</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Loss (dB)</source>
      <translation>Dämpfung (dB)</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Measured</source>
      <translation>Gemessen</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Fitted</source>
      <translation>Angepasst</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Fitted, nothing heard</source>
      <translation>Angepasst, nichts empfangen</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>The fitted loss follows terrain and buildings too.</source>
      <translation>Die angepasste Dämpfung folgt auch Gelände und Gebäuden.</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Within {limit} dB</source>
      <translation>Innerhalb von {limit} dB</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Loses more</source>
      <translation>Verliert mehr</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Loses less</source>
      <translation>Verliert weniger</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Fixed end</source>
      <translation>Festes Ende</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/report.py" />
      <source>Measured against fitted loss, as a mean over the readings at each place.</source>
      <translation>Gemessene gegen angepasste Dämpfung, gemittelt über die Messwerte an jedem Ort.</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/verdict.py" />
      <source>No level was measured, so there is no error to show. Rows predicted: {count}.</source>
      <translation>Es wurde kein Pegel gemessen; daher gibt es keinen Fehler zu zeigen. Vorhergesagte Zeilen: {count}.</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/verdict.py" />
      <source>On {count} readings, the error of the predicted loss was {before} dB and is now {after} dB.</source>
      <translation>Bei {count} Messwerten betrug der Fehler der vorhergesagten Dämpfung {before} dB und beträgt nun {after} dB.</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/verdict.py" />
      <source>The error after the fit is measured on readings that it had not seen.</source>
      <translation>Der Fehler nach der Anpassung ist an Messwerten bestimmt, die sie nicht kannte.</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/verdict.py" />
      <source>Rows in which nothing was heard count as more loss than the radio bears: {count}. They have no level to compare, so they can raise that error while mending the fit.</source>
      <translation>Zeilen ohne Empfang zählen als mehr Verlust, als das Funkgerät verträgt: {count}. Sie haben keinen Pegel zum Vergleich und können daher diesen Fehler erhöhen, obwohl sie die Anpassung verbessern.</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/verdict.py" />
      <source>By the deliveries, links work from {level} dB above the radio's sensitivity.</source>
      <translation>Nach den Zustellraten funktionieren Verbindungen ab {level} dB über der Empfindlichkeit des Funkmoduls.</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/verdict.py" />
      <source>From so few rows, that level and the chances err on the hopeful side.</source>
      <translation>Bei so wenigen Zeilen fallen dieser Pegel und die Chancen eher zu günstig aus.</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/verdict.py" />
      <source>With so few readings, the fit stays close to the model's own shape.</source>
      <translation>Bei so wenigen Messwerten bleibt die Anpassung nahe an der Form des Modells.</translation>
    </message>
    <message>
      <location filename="../core/report/calibration/verdict.py" />
      <source>Give the calibration file as CALIBRATION to 'Plan' or 'Build links', with the same radio and layers. It was measured from {nearest} to {farthest} m.</source>
      <translation>Geben Sie die Kalibrierungsdatei als CALIBRATION an 'Planen' oder 'Verbindungen berechnen', mit demselben Funkmodul und denselben Layern. Gemessen wurde von {nearest} bis {farthest} m.</translation>
    </message>
    <message>
      <location filename="../core/report/chance.py" />
      <source>Mean chance</source>
      <translation>Mittlere Chance</translation>
    </message>
    <message>
      <location filename="../core/report/chance.py" />
      <source>Once built, a sensor has a route with a chance of {mean} on average, and {least} at the least ({name}).</source>
      <translation>Nach dem Bau hat ein Sensor im Mittel mit einer Chance von {mean} eine Route, mindestens aber mit {least} ({name}).</translation>
    </message>
    <message>
      <location filename="../core/report/chance.py" />
      <source>Once built, those that can have a route have one with a chance of {mean} on average, and {least} at the least ({name}).</source>
      <translation>Nach dem Bau haben die Sensoren, die eine Route haben können, im Mittel mit einer Chance von {mean} eine, mindestens aber mit {least} ({name}).</translation>
    </message>
    <message>
      <location filename="../core/report/chance.py" />
      <source>Do not count on it: for {count} of the sensors the chance is under {weak}. Plan with a CONFIDENCE such as 0.95, or measure the weak links before you buy.</source>
      <translation>Verlassen Sie sich nicht darauf: Bei {count} der Sensoren liegt die Chance unter {weak}. Planen Sie mit einer CONFIDENCE wie 0,95, oder messen Sie die schwachen Verbindungen vor dem Kauf.</translation>
    </message>
    <message>
      <location filename="../core/report/chance.py" />
      <source>That leaves out interference, and whatever the map lacks.</source>
      <translation>Störungen und alles, was der Karte fehlt, sind darin nicht enthalten.</translation>
    </message>
    <message>
      <location filename="../core/report/chance.py" />
      <source>For {sensors}, the trouble is the link from {first} to {second}, at {chance}.</source>
      <translation>Für {sensors} ist die Verbindung von {first} zu {second} das Problem, mit {chance}.</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/classes.py" />
      <source>Heard by 1 node</source>
      <translation>Von 1 Knoten empfangen</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/classes.py" />
      <source>Heard by 2</source>
      <translation>Von 2 empfangen</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/classes.py" />
      <source>Heard by 3 or 4</source>
      <translation>Von 3 oder 4 empfangen</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/classes.py" />
      <source>Heard by 5 or more</source>
      <translation>Von 5 oder mehr empfangen</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/maps.py" />
      <source>How many nodes hear a sensor at {height} m, in cells of {size} m.</source>
      <translation>Wie viele Knoten einen Sensor in {height} m Höhe empfangen, in Zellen von {size} m.</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/maps.py" />
      <source>Under {chance}</source>
      <translation>Unter {chance}</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/maps.py" />
      <source>{chance} or more</source>
      <translation>{chance} oder mehr</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/maps.py" />
      <source>The chance that a sensor there has a route.</source>
      <translation>Die Chance, dass ein Sensor dort eine Route hat.</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/maps.py" />
      <source>Forwarding sensor</source>
      <translation>Weiterleitender Sensor</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/maps.py" />
      <source>Not heard</source>
      <translation>Nicht empfangen</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>Coverage</source>
      <translation>Abdeckung</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>Covered</source>
      <translation>Abgedeckt</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>Covered ground</source>
      <translation>Abgedeckte Fläche</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>Of that, heard by two or more</source>
      <translation>Davon von mindestens zweien empfangen</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>Nodes that take a sensor</source>
      <translation>Knoten, die einen Sensor aufnehmen</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>Cell size</source>
      <translation>Zellgröße</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>Where one more sensor would be heard</source>
      <translation>Wo ein weiterer Sensor empfangen würde</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>How sure its route is</source>
      <translation>Wie sicher seine Route ist</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>Margin (dB)</source>
      <translation>Reserve (dB)</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>The best link's margin, beyond the fade margin.</source>
      <translation>Die Reserve der besten Verbindung, über die Schwundreserve hinaus.</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>Cells</source>
      <translation>Zellen</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>Latitude</source>
      <translation>Breite</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>Longitude</source>
      <translation>Länge</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>The largest gaps</source>
      <translation>Die größten Lücken</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>Gap</source>
      <translation>Lücke</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>Area</source>
      <translation>Gebiet</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>The nodes that cover most alone</source>
      <translation>Die Knoten, die allein am meisten abdecken</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>Node</source>
      <translation>Knoten</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>The only one on</source>
      <translation>Der einzige auf</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/report.py" />
      <source>The best on</source>
      <translation>Der beste auf</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/verdict.py" />
      <source>Without FEASIBLE_LINKS, hops are not counted: each node is taken to have a route.</source>
      <translation>Ohne FEASIBLE_LINKS werden keine Hops gezählt: Jeder Knoten gilt als angebunden.</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/verdict.py" />
      <source>On {share} of the covered ground, two or more nodes hear it.</source>
      <translation>Auf {share} der abgedeckten Fläche empfangen ihn zwei oder mehr Knoten.</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/verdict.py" />
      <source>On {share} of the covered ground, its chance is under {weak}.</source>
      <translation>Auf {share} der abgedeckten Fläche liegt seine Chance unter {weak}.</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/verdict.py" />
      <source>Gaps: {count}. The largest has {area}.</source>
      <translation>Lücken: {count}. Die größte misst {area}.</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/verdict.py" />
      <source>These relays have no route, or no hop to spare for a sensor: {names}.</source>
      <translation>Diese Relais haben keine Route oder keinen Hop für einen Sensor übrig: {names}.</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/verdict.py" />
      <source>{share} of the covered ground is past the mapped buildings, and is taken as open.</source>
      <translation>{share} der abgedeckten Fläche liegt außerhalb der kartierten Gebäude und gilt als offen.</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/verdict.py" />
      <source>A sensor at {height} m is heard on {area}, {share} of the ground within reach.</source>
      <translation>Ein Sensor in {height} m Höhe wird auf {area} empfangen, {share} der Fläche in Reichweite.</translation>
    </message>
    <message>
      <location filename="../core/report/coverage/verdict.py" />
      <source>A sensor at {height} m is heard on {area}, {share} of the area.</source>
      <translation>Ein Sensor in {height} m Höhe wird auf {area} empfangen, {share} des Gebiets.</translation>
    </message>
    <message>
      <location filename="../core/report/map.py" />
      <source>New base station</source>
      <translation>Neue Basisstation</translation>
    </message>
    <message>
      <location filename="../core/report/map.py" />
      <source>Link with a chance under {weak}</source>
      <translation>Verbindung mit einer Chance unter {weak}</translation>
    </message>
    <message>
      <location filename="../core/report/map.py" />
      <source>The labels are nodes' numbers.</source>
      <translation>Die Beschriftungen sind Knotennummern.</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>X and Y are in {crs}.</source>
      <translation>X und Y sind in {crs} angegeben.</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Antenna height (m)</source>
      <translation>Antennenhöhe (m)</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Ground level (m)</source>
      <translation>Geländehöhe (m)</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Cost</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Unserved sensors</source>
      <translation>Unversorgte Sensoren</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Fewest hops</source>
      <translation>Wenigste Hops</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Chance (%)</source>
      <translation>Chance (%)</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Why</source>
      <translation>Grund</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Cost to add</source>
      <translation>Kosten der Aufnahme</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Weak links</source>
      <translation>Schwache Verbindungen</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Links with a chance under {weak}. Measure these first.</source>
      <translation>Verbindungen mit einer Chance unter {weak}. Messen Sie diese zuerst.</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>From</source>
      <translation>Von</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>To</source>
      <translation>Nach</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Length (m)</source>
      <translation>Länge (m)</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Installed relay</source>
      <translation>Installiertes Relais</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Served sensor</source>
      <translation>Versorgter Sensor</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Less sure than asked</source>
      <translation>Weniger sicher als verlangt</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Too few routes</source>
      <translation>Zu wenige Routen</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Undecided</source>
      <translation>Ungeklärt</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Left out</source>
      <translation>Ausgelassen</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Past the hop limit</source>
      <translation>Jenseits des Hop-Limits</translation>
    </message>
    <message>
      <location filename="../core/report/node_tables.py" />
      <source>Unreachable</source>
      <translation>Unerreichbar</translation>
    </message>
    <message>
      <location filename="../core/report/page.py" />
      <source>There is no map, because the nodes have no positions.</source>
      <translation>Es gibt keine Karte, weil die Knoten keine Positionen haben.</translation>
    </message>
    <message>
      <location filename="../core/report/page.py" />
      <source>Rows not shown: {count}. The result layers hold them all.</source>
      <translation>Nicht gezeigte Zeilen: {count}. Die Ergebnislayer enthalten alle.</translation>
    </message>
    <message>
      <location filename="../core/report/page.py" />
      <source>Inputs and settings</source>
      <translation>Eingaben und Einstellungen</translation>
    </message>
    <message>
      <location filename="../core/report/page.py" />
      <source>Data</source>
      <translation>Daten</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>Sites short of MIN_NEIGHBOURS cannot be bought: a lower one may help.</source>
      <translation>Standorte mit weniger Nachbarn als MIN_NEIGHBOURS lassen sich nicht kaufen: Ein kleinerer Wert kann helfen.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>Another base station nearby could do the same.</source>
      <translation>Eine weitere Basisstation in der Nähe könnte dasselbe leisten.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>For {names}, every chain passes a site that is short of neighbours.</source>
      <translation>Für {names} führt jede Kette über einen Standort mit zu wenigen Nachbarn.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>There are no candidate sites: give some, or make them with candidatesites.</source>
      <translation>Es gibt keine Kandidatenstandorte: Geben Sie welche an, oder erzeugen Sie sie mit candidatesites.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>More candidate sites or higher antennas could link them.</source>
      <translation>Mehr Kandidatenstandorte oder höhere Antennen könnten sie anbinden.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>More candidate sites, higher antennas or a longer range could link them.</source>
      <translation>Mehr Kandidatenstandorte, höhere Antennen oder mehr Reichweite könnten sie anbinden.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>Check SURROUNDINGS and FADE_MARGIN too: with a CONFIDENCE, 6 dB will do.</source>
      <translation>Prüfen Sie auch SURROUNDINGS und FADE_MARGIN: Mit einer CONFIDENCE genügen 6 dB.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>For {names}, fewer than {routes} neighbours lead to a base: add a candidate site within reach or raise the antenna.</source>
      <translation>Bei {names} führen weniger als {routes} Nachbarn zu einer Basisstation: Ergänzen Sie einen Kandidatenstandort in Reichweite, oder erhöhen Sie die Antenne.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>A higher hop limit, or more candidate sites beside the routes, may help.</source>
      <translation>Ein höheres Hop-Limit oder mehr Kandidatenstandorte neben den Routen können helfen.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>A hop limit of {hops} would give all routes to {sensors}.</source>
      <translation>Ein Hop-Limit von {hops} ergäbe alle Routen für {sensors}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>{sensor} reaches a base only directly: add candidate sites between them.</source>
      <translation>{sensor} erreicht eine Basisstation nur direkt: Ergänzen Sie Kandidatenstandorte dazwischen.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>At any hop limit, {sensor} cannot get round {nodes}: add a candidate site there.</source>
      <translation>Bei keinem Hop-Limit kommt {sensor} an {nodes} vorbei: Ergänzen Sie dort einen Kandidatenstandort.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>A longer TIME_LIMIT may settle this.</source>
      <translation>Ein längeres TIME_LIMIT kann das klären.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>METHOD 0 searches for routes exactly.</source>
      <translation>METHOD 0 sucht Routen exakt.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>The search was stopped before it could help: give a longer TIME_LIMIT.</source>
      <translation>Die Suche wurde beendet, bevor sie helfen konnte: Geben Sie ein längeres TIME_LIMIT an.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>Measure there, raise the antennas, or add a candidate site nearby.</source>
      <translation>Messen Sie dort, erhöhen Sie die Antennen, oder ergänzen Sie einen Kandidatenstandort in der Nähe.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>Lifting the ban on {candidates} would give a route to {sensors}.</source>
      <translation>Ohne die Sperre von {candidates} gäbe es eine Route für {sensors}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>Lifting the ban on {candidates} might add routes.</source>
      <translation>Ohne die Sperre von {candidates} gäbe es vielleicht weitere Routen.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>Letting {forwarders} forward packets would give a route to {sensors}.</source>
      <translation>Mit Weiterleitung durch {forwarders} gäbe es eine Route für {sensors}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/advice.py" />
      <source>For {sensors}, the narrowest gap is the {metres} m from {near} to {far}.</source>
      <translation>Die schmalste Lücke für {sensors} sind die {metres} m von {near} bis {far}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/installation.py" />
      <source>New relay</source>
      <translation>Neues Relais</translation>
    </message>
    <message>
      <location filename="../core/report/plan/installation.py" />
      <source>{what} on a mast of {metres} m</source>
      <translation>{what} auf einem Mast von {metres} m</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>KMZ needs longitude and latitude, but the nodes have no positions or no CRS.</source>
      <translation>KMZ braucht Länge und Breite, die Knoten haben aber keine Positionen oder kein KBS.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>Give the layers a CRS, or leave KMZ out.</source>
      <translation>Geben Sie den Layern ein KBS, oder lassen Sie KMZ weg.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>Bearings are from true north.</source>
      <translation>Richtungen beziehen sich auf geografisch Nord.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>Not shown, as they have no position: {names}.</source>
      <translation>Nicht gezeigt, da ohne Position: {names}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>Relay plan</source>
      <translation>Relaisplan</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>Base stations</source>
      <translation>Basisstationen</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>New relays</source>
      <translation>Neue Relais</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>Installed relays</source>
      <translation>Installierte Relais</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>{name} (node {node})</source>
      <translation>{name} (Knoten {node})</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>antenna {height} m above the ground</source>
      <translation>Antenne {height} m über dem Boden</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>gain {gain} dBi, power {power} dBm</source>
      <translation>Gewinn {gain} dBi, Leistung {power} dBm</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>Step {step} of {count}</source>
      <translation>Schritt {step} von {count}</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>Chance of a route: {chance}</source>
      <translation>Chance auf eine Route: {chance}</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>bearing {degrees}°</source>
      <translation>Richtung {degrees}°</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>To {name}, set up later: {facts}</source>
      <translation>Zu {name}, später aufgebaut: {facts}</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>To {name}: {facts}</source>
      <translation>Zu {name}: {facts}</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>at best {level} dBm</source>
      <translation>bestenfalls {level} dBm</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>expect {level} dBm</source>
      <translation>erwartet {level} dBm</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>margin {margin} dB</source>
      <translation>Reserve {margin} dB</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>worked in the survey</source>
      <translation>funktionierte in der Feldmessung</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>chance {chance}</source>
      <translation>Chance {chance}</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>Links with a chance under {weak}</source>
      <translation>Verbindungen mit einer Chance unter {weak}</translation>
    </message>
    <message>
      <location filename="../core/report/plan/kmz.py" />
      <source>Links</source>
      <translation>Verbindungen</translation>
    </message>
    <message>
      <location filename="../core/report/plan/left_out.py" />
      <source>the budget does not stretch to it</source>
      <translation>das Budget reicht dafür nicht</translation>
    </message>
    <message>
      <location filename="../core/report/plan/left_out.py" />
      <source>the share is reached without it</source>
      <translation>der Anteil wird ohne ihn erreicht</translation>
    </message>
    <message>
      <location filename="../core/report/plan/left_out.py" />
      <source>the nodes that it needs are full</source>
      <translation>die Knoten, die er braucht, sind ausgelastet</translation>
    </message>
    <message>
      <location filename="../core/report/plan/left_out.py" />
      <source>it needs another option of a site, or neighbours that it cannot have</source>
      <translation>er braucht eine andere Variante eines Standorts oder Nachbarn, die er nicht haben kann</translation>
    </message>
    <message>
      <location filename="../core/report/plan/left_out.py" />
      <source>its value is 0</source>
      <translation>sein Wert ist 0</translation>
    </message>
    <message>
      <location filename="../core/report/plan/left_out.py" />
      <source>it cannot have all its routes, so it adds no value</source>
      <translation>er kann nicht alle seine Routen haben und bringt daher keinen Wert</translation>
    </message>
    <message>
      <location filename="../core/report/plan/left_out.py" />
      <source>the search ended too soon</source>
      <translation>die Suche endete zu früh</translation>
    </message>
    <message>
      <location filename="../core/report/plan/left_out.py" />
      <source>In each case, {why}.</source>
      <translation>Der Grund ist jeweils: {why}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/left_out.py" />
      <source>For {names}, {why}.</source>
      <translation>Für {names} gilt: {why}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/left_out.py" />
      <source>Higher capacities, or more base stations or candidate sites, would make room.</source>
      <translation>Höhere Kapazitäten oder mehr Basisstationen oder Kandidatenstandorte würden Platz schaffen.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/left_out.py" />
      <source>The first sensor, {name}, would take a budget of {cost}.</source>
      <translation>Der erste Sensor, {name}, bräuchte ein Budget von {cost}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/left_out.py" />
      <source>{name} for {cost}</source>
      <translation>{name} für {cost}</translation>
    </message>
    <message>
      <location filename="../core/report/plan/left_out.py" />
      <source>The cheapest to add, each alone and on top of this plan: {offers}.</source>
      <translation>Am günstigsten aufzunehmen, jeweils allein und zusätzlich zu diesem Plan: {offers}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/materials.py" />
      <source>{count} of {metres} m</source>
      <translation>{count} von {metres} m</translation>
    </message>
    <message>
      <location filename="../core/report/plan/materials.py" />
      <source>That includes masts: {masts}.</source>
      <translation>Darin enthalten sind Masten: {masts}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/materials.py" />
      <source>Total</source>
      <translation>Summe</translation>
    </message>
    <message>
      <location filename="../core/report/plan/materials.py" />
      <source>Bill of materials</source>
      <translation>Stückliste</translation>
    </message>
    <message>
      <location filename="../core/report/plan/materials.py" />
      <source>Item</source>
      <translation>Posten</translation>
    </message>
    <message>
      <location filename="../core/report/plan/materials.py" />
      <source>Count</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <location filename="../core/report/plan/materials.py" />
      <source>Price each</source>
      <translation>Stückpreis</translation>
    </message>
    <message>
      <location filename="../core/report/plan/materials.py" />
      <source>Base station with a {metres} m mast</source>
      <translation>Basisstation mit einem Mast von {metres} m</translation>
    </message>
    <message>
      <location filename="../core/report/plan/materials.py" />
      <source>Relay with a {metres} m mast</source>
      <translation>Relais mit einem Mast von {metres} m</translation>
    </message>
    <message>
      <location filename="../core/report/plan/profiles.py" />
      <source>The weakest links</source>
      <translation>Die schwächsten Verbindungen</translation>
    </message>
    <message>
      <location filename="../core/report/plan/profiles.py" />
      <source>The line of sight is blue, the ground brown, obstacles grey and woods green.</source>
      <translation>Die Sichtlinie ist blau, der Boden braun, Hindernisse sind grau und Wälder grün.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/profiles.py" />
      <source>The pale band is the first Fresnel zone: what stands in it weakens the link.</source>
      <translation>Das blasse Band ist die erste Fresnelzone: Was darin steht, schwächt die Verbindung.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/profiles.py" />
      <source>Height (m)</source>
      <translation>Höhe (m)</translation>
    </message>
    <message>
      <location filename="../core/report/plan/profiles.py" />
      <source>From {left} (left) to {right}: {facts}.</source>
      <translation>Von {left} (links) zu {right}: {facts}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>Links in use with a chance under {weak}: {count}. They are listed below.</source>
      <translation>Genutzte Verbindungen mit einer Chance unter {weak}: {count}. Sie sind unten aufgeführt.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>What is in doubt?</source>
      <translation>Was ist zweifelhaft?</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>Sensors carried</source>
      <translation>Weitergeleitete Sensoren</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>Step</source>
      <translation>Schritt</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>Installation list</source>
      <translation>Installationsliste</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>Bases to buy</source>
      <translation>Zu kaufende Basisstationen</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>Relays to buy</source>
      <translation>Zu kaufende Relais</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>Value served</source>
      <translation>Versorgter Wert</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>Least chance</source>
      <translation>Kleinste Chance</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>Nodes from each layer: {counts}.</source>
      <translation>Knoten je Layer: {counts}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>Relay standing by</source>
      <translation>Relais in Bereitschaft</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>The planned network. A wider link carries more routes.</source>
      <translation>Das geplante Netz. Eine breitere Verbindung trägt mehr Routen.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>How sure it is</source>
      <translation>Wie sicher er ist</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>Sensors, from the least sure</source>
      <translation>Sensoren, der unsicherste zuerst</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>At a cost of {cost}</source>
      <translation>Bei Kosten von {cost}</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>Each sensor's chance of a route, over any links among the built nodes.</source>
      <translation>Die Chance jedes Sensors auf eine Route, über beliebige Verbindungen zwischen den gebauten Knoten.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>The chance that each link in use works.</source>
      <translation>Die Chance, dass eine genutzte Verbindung funktioniert.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>Hops on each sensor's primary route.</source>
      <translation>Hops auf der Hauptroute jedes Sensors.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>How many sensors route through each new relay.</source>
      <translation>Wie viele Sensoren über jedes neue Relais senden.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>Length of the links in use.</source>
      <translation>Länge der genutzten Verbindungen.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>Predicted margin of the links in use. Measure the lowest first.</source>
      <translation>Vorhergesagte Reserve der genutzten Verbindungen. Messen Sie die knappsten zuerst.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/report.py" />
      <source>Routes and links</source>
      <translation>Routen und Verbindungen</translation>
    </message>
    <message>
      <location filename="../core/report/plan/steps.py" />
      <source>Installation order</source>
      <translation>Aufbaureihenfolge</translation>
    </message>
    <message>
      <location filename="../core/report/plan/steps.py" />
      <source>At best (dBm)</source>
      <translation>Bestenfalls (dBm)</translation>
    </message>
    <message>
      <location filename="../core/report/plan/steps.py" />
      <source>Expect (dBm)</source>
      <translation>Erwartet (dBm)</translation>
    </message>
    <message>
      <location filename="../core/report/plan/steps.py" />
      <source>Mount</source>
      <translation>Montieren</translation>
    </message>
    <message>
      <location filename="../core/report/plan/steps.py" />
      <source>Link to</source>
      <translation>Verbindung zu</translation>
    </message>
    <message>
      <location filename="../core/report/plan/steps.py" />
      <source>Bearing (°)</source>
      <translation>Richtung (°)</translation>
    </message>
    <message>
      <location filename="../core/report/plan/steps.py" />
      <source>Step {step}: {name}</source>
      <translation>Schritt {step}: {name}</translation>
    </message>
    <message>
      <location filename="../core/report/plan/steps.py" />
      <source>The first steps are the bases: {bases}.</source>
      <translation>Die ersten Schritte sind die Basisstationen: {bases}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/steps.py" />
      <source>Then work outward, and test each node's links before you leave it. Write the level under rssi, and the share of packets that arrived under pdr. Filled in, this table is a survey for 'Apply survey'; the output INSTALLATION has it as a spreadsheet.</source>
      <translation>Arbeiten Sie sich dann nach außen vor, und testen Sie die Verbindungen jedes Knotens, bevor Sie ihn verlassen. Tragen Sie den Pegel unter rssi ein und den Anteil der angekommenen Pakete unter pdr. Ausgefüllt ist diese Tabelle eine Feldmessung für 'Feldmessung anwenden'; die Ausgabe INSTALLATION enthält sie als Tabellendatei.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/steps.py" />
      <source>Bearings are from the Y axis.</source>
      <translation>Richtungen beziehen sich auf die Y-Achse.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/steps.py" />
      <source>There are no levels, as the links have no loss or the nodes no power.</source>
      <translation>Es gibt keine Pegel, da die Verbindungen keine Dämpfung oder die Knoten keine Leistung haben.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/steps.py" />
      <source>Levels are predictions for the weaker direction.</source>
      <translation>Die Pegel sind Vorhersagen für die schwächere Richtung.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/steps.py" />
      <source>Line of sight predicts no level. These are the most to hope for: those of free space at {frequency} MHz, by default with {power} dBm.</source>
      <translation>Die Sichtlinie sagt keinen Pegel vorher. Dies sind die bestmöglichen: die des Freiraums bei {frequency} MHz, standardmäßig mit {power} dBm.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/steps.py" />
      <source>Some are below that radio's sensitivity of {least} dBm, so RANGE holds only for a stronger one.</source>
      <translation>Einige liegen unter der Empfindlichkeit dieses Funkmoduls von {least} dBm. RANGE gilt also nur für ein stärkeres.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/steps.py" />
      <source>Levels are predictions for the weaker direction; one in three will be out by more than {error} dB. A link works down to {least} dBm.</source>
      <translation>Die Pegel sind Vorhersagen für die schwächere Richtung; jeder dritte wird um mehr als {error} dB abweichen. Eine Verbindung funktioniert bis hinab zu {least} dBm.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>Could it cost less?</source>
      <translation>Geht es günstiger?</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>Will it work?</source>
      <translation>Wird es funktionieren?</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>Pinned among them: {count}.</source>
      <translation>Davon festgelegt: {count}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>Standing by among them, for when a link fails: {count}.</source>
      <translation>Davon in Bereitschaft, falls eine Verbindung ausfällt: {count}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>Installed relays that stay, at no cost: {count}.</source>
      <translation>Installierte Relais, die kostenlos bleiben: {count}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>1 base station</source>
      <translation>1 Basisstation</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>{count} base stations</source>
      <translation>{count} Basisstationen</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>1 relay</source>
      <translation>1 Relais</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>{count} relays</source>
      <translation>{count} Relais</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>Buy {bases} and {relays}, at a cost of {cost}.</source>
      <translation>Kaufen Sie {bases} und {relays} zu Kosten von {cost}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>Buy {bases}, at a cost of {cost}.</source>
      <translation>Kaufen Sie {bases} zu Kosten von {cost}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>Buy 1 relay, at a cost of {cost}.</source>
      <translation>Kaufen Sie 1 Relais; die Kosten betragen {cost}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>Buy {count} relays, at a cost of {cost}.</source>
      <translation>Kaufen Sie {count} Relais; die Kosten betragen {cost}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>Nothing is bought, as the search ended too soon: give a longer TIME_LIMIT.</source>
      <translation>Es wird nichts gekauft, da die Suche zu früh endete: Geben Sie ein längeres TIME_LIMIT an.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>A budget of {budget} buys nothing that helps.</source>
      <translation>Ein Budget von {budget} kauft nichts, was hilft.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>Nothing that helps was found for a budget of {budget}.</source>
      <translation>Für ein Budget von {budget} wurde nichts gefunden, was hilft.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>Nothing is bought, as a sensor adds value only with all {routes} routes: see ROUTE_COUNT.</source>
      <translation>Es wird nichts gekauft, da ein Sensor nur mit allen {routes} Routen Wert beiträgt: siehe ROUTE_COUNT.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>No relay on the sites offered would help.</source>
      <translation>Kein Relais an den angebotenen Standorten würde helfen.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>No relay was found that would help.</source>
      <translation>Es wurde kein Relais gefunden, das helfen würde.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>Nothing is bought, as no value is asked for: see SENSOR_VALUE and SERVE_SHARE.</source>
      <translation>Es wird nichts gekauft, da kein Wert verlangt ist: siehe SENSOR_VALUE und SERVE_SHARE.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>No new relay is needed.</source>
      <translation>Es ist kein neues Relais nötig.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>The value served is {value} of {total} ({share}).</source>
      <translation>Der versorgte Wert ist {value} von {total} ({share}).</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>That falls short of the {share} asked for.</source>
      <translation>Das bleibt unter den verlangten {share}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>Of the budget of {budget}, {left} is left.</source>
      <translation>Vom Budget von {budget} bleiben {left} übrig.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>No sensor gets all that is asked for. No plan that gives the same service costs less.</source>
      <translation>Kein Sensor erhält alles, was verlangt ist. Kein Plan mit derselben Versorgung kostet weniger.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>This plan serves no sensor, and no plan within the limits can serve one.</source>
      <translation>Dieser Plan versorgt keinen Sensor, und kein Plan innerhalb der Grenzen kann einen versorgen.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>This plan serves no sensor, so there is nothing to save.</source>
      <translation>Dieser Plan versorgt keinen Sensor, also gibt es nichts zu sparen.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>This plan serves no sensor, and no plan within the limits serves any value.</source>
      <translation>Dieser Plan versorgt keinen Sensor, und kein Plan innerhalb der Grenzen versorgt irgendeinen Wert.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>This plan is proven optimal: none that serves the share costs less.</source>
      <translation>Dieser Plan ist nachweislich optimal: Keiner, der den Anteil versorgt, kostet weniger.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>This plan is proven optimal: none within the limits serves more value, and none that serves as much costs less.</source>
      <translation>Dieser Plan ist nachweislich optimal: Keiner innerhalb der Grenzen versorgt mehr Wert, und keiner, der ebenso viel versorgt, kostet weniger.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>This plan is not proven optimal: none within the limits serves more value than {most}, and none with routes for as much value costs less than {bound}.</source>
      <translation>Dieser Plan ist nicht nachweislich optimal: Keiner innerhalb der Grenzen versorgt mehr Wert als {most}, und keiner mit Routen für ebenso viel Wert kostet weniger als {bound}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>This plan is proven optimal: none that gives the same service costs less.</source>
      <translation>Dieser Plan ist nachweislich optimal: Keiner mit derselben Versorgung kostet weniger.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>This is the cheapest plan found for a confidence of {confidence}. It is not proven the cheapest, but no plan with these routes costs less than {bound}.</source>
      <translation>Dies ist der günstigste gefundene Plan für eine Sicherheit von {confidence}. Er ist nicht nachweislich der günstigste, doch kein Plan mit diesen Routen kostet weniger als {bound}.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>No plan with these routes costs less, but a dearer one may be surer.</source>
      <translation>Kein Plan mit diesen Routen kostet weniger, aber ein teurerer kann sicherer sein.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>This is the cheapest plan found for a confidence of {confidence}. It is not proven the cheapest.</source>
      <translation>Dies ist der günstigste gefundene Plan für eine Sicherheit von {confidence}. Dass er der günstigste ist, ist nicht bewiesen.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>No plan that gives the same service costs less, but some sensors may be able to have more routes.</source>
      <translation>Kein Plan mit derselben Versorgung kostet weniger, doch für manche Sensoren sind vielleicht mehr Routen möglich.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>This plan is not proven optimal: no plan costs less than {bound}, so at most {gap} ({percent} %) could be saved.</source>
      <translation>Dieser Plan ist nicht als optimal bewiesen: Kein Plan kostet weniger als {bound}, sparen ließen sich also höchstens {gap} ({percent} %).</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>A longer TIME_LIMIT may narrow the gap.</source>
      <translation>Ein längeres TIME_LIMIT kann die Lücke verkleinern.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>METHOD 0 seeks the cheapest plan and its proof.</source>
      <translation>METHOD 0 sucht den günstigsten Plan samt Beweis.</translation>
    </message>
    <message>
      <location filename="../core/report/plan/verdict.py" />
      <source>Without regard to risk, a cost of {cost} would do (relays: {relays}), but the chance would be {mean} on average and {least} at the least. The difference costs {extra}.</source>
      <translation>Ohne Rücksicht auf das Risiko genügten Kosten von {cost} (Relais: {relays}), doch die Chance läge im Mittel bei {mean} und mindestens bei {least}. Der Unterschied kostet {extra}.</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Check of the rules</source>
      <translation>Prüfung der Regeln</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Nodes that break a rule</source>
      <translation>Knoten, die eine Regel verletzen</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Airtime of a packet</source>
      <translation>Sendedauer eines Pakets</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Highest duty cycle</source>
      <translation>Höchster Sendezeitanteil</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Highest channel use</source>
      <translation>Höchste Kanalbelegung</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Shortest battery life</source>
      <translation>Kürzeste Batterielaufzeit</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Rules checked</source>
      <translation>Geprüfte Regeln</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Rule</source>
      <translation>Regel</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Nodes that break it</source>
      <translation>Knoten, die sie verletzen</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Found</source>
      <translation>Befund</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Breaks a rule</source>
      <translation>Verletzt eine Regel</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>The built network and its routes.</source>
      <translation>Das gebaute Netz und seine Routen.</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Nodes</source>
      <translation>Knoten</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>How much of the time a node sends or hears packets.</source>
      <translation>Welchen Teil der Zeit ein Knoten Pakete sendet oder empfängt.</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Channel use (%)</source>
      <translation>Kanalbelegung (%)</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>How much of the time a node sends.</source>
      <translation>Welchen Teil der Zeit ein Knoten sendet.</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Duty cycle (%)</source>
      <translation>Sendezeitanteil (%)</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>The radio alone, without retries or self-discharge.</source>
      <translation>Nur das Funkmodul, ohne Wiederholungen und Selbstentladung.</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Battery life (years)</source>
      <translation>Batterielaufzeit (Jahre)</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Duty cycle</source>
      <translation>Sendezeitanteil</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Usual data rate</source>
      <translation>Übliche Datenrate</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Usual currents</source>
      <translation>Übliche Ströme</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Hop limit</source>
      <translation>Hop-Limit</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Hop limit for fast updates</source>
      <translation>Hop-Limit für schnelle Aktualisierungen</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Whether sensors forward</source>
      <translation>Ob Sensoren weiterleiten</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Devices for a gateway</source>
      <translation>Geräte je Gateway</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Devices for a relay</source>
      <translation>Geräte je Relais</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Children for a router</source>
      <translation>Kinder je Router</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Children for a gateway</source>
      <translation>Kinder je Gateway</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Routers in a network</source>
      <translation>Router in einem Netz</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Neighbours, and devices in the gateway's range</source>
      <translation>Nachbarn und Geräte in Reichweite des Gateways</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Advised channel use</source>
      <translation>Empfohlene Kanalbelegung</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Where the figures come from</source>
      <translation>Woher die Zahlen stammen</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Powers and duty cycles are the makers' defaults, not legal advice.</source>
      <translation>Leistungen und Sendezeitanteile sind die Vorgaben der Hersteller, keine Rechtsberatung.</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Figure</source>
      <translation>Angabe</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Source</source>
      <translation>Quelle</translation>
    </message>
    <message>
      <location filename="../core/report/rules/report.py" />
      <source>Our assumption</source>
      <translation>Unsere Annahme</translation>
    </message>
    <message>
      <location filename="../core/report/rules/verdict.py" />
      <source>{rule}: broken at {names}. {remedy}</source>
      <translation>{rule}: verletzt bei {names}. {remedy}</translation>
    </message>
    <message>
      <location filename="../core/report/rules/verdict.py" />
      <source>The channel is busiest at {name}: in use {part} of the time.</source>
      <translation>Am stärksten belegt ist der Kanal bei {name}: {part} der Zeit.</translation>
    </message>
    <message>
      <location filename="../core/report/rules/verdict.py" />
      <source>The first battery to run out, that of {name}, lasts {life} on its radio alone.</source>
      <translation>Die erste Batterie, die leer wird, die von {name}, hält allein mit dem Funkmodul {life}.</translation>
    </message>
    <message>
      <location filename="../core/report/rules/verdict.py" />
      <source>No sensor has a route, so the rules of {choice} say little.</source>
      <translation>Kein Sensor hat eine Route; die Regeln von {choice} sagen daher wenig aus.</translation>
    </message>
    <message>
      <location filename="../core/report/rules/verdict.py" />
      <source>The network keeps the rules of {choice}, but some sensors have no route.</source>
      <translation>Das Netz hält die Regeln von {choice} ein, aber einige Sensoren haben keine Route.</translation>
    </message>
    <message>
      <location filename="../core/report/rules/verdict.py" />
      <source>The network keeps the rules of {choice}.</source>
      <translation>Das Netz hält die Regeln von {choice} ein.</translation>
    </message>
    <message>
      <location filename="../core/report/rules/verdict.py" />
      <source>1 node breaks the rules of {choice}.</source>
      <translation>1 Knoten verletzt die Regeln von {choice}.</translation>
    </message>
    <message>
      <location filename="../core/report/rules/verdict.py" />
      <source>{count} nodes break the rules of {choice}.</source>
      <translation>{count} Knoten verletzen die Regeln von {choice}.</translation>
    </message>
    <message>
      <location filename="../core/report/sentences.py" />
      <source>{served} of {sensors} sensors have a route within the hop limit of {hops}.</source>
      <translation>{served} von {sensors} Sensoren haben eine Route innerhalb des Hop-Limits von {hops}.</translation>
    </message>
    <message>
      <location filename="../core/report/sentences.py" />
      <source>{served} of {sensors} sensors have {routes} independent routes within the hop limit of {hops}.</source>
      <translation>{served} von {sensors} Sensoren haben {routes} unabhängige Routen innerhalb des Hop-Limits von {hops}.</translation>
    </message>
    <message>
      <location filename="../core/report/sentences.py" />
      <source>Unserved sensors ({count}), past the hop limit: {names}.</source>
      <translation>Unversorgte Sensoren ({count}), jenseits des Hop-Limits: {names}.</translation>
    </message>
    <message>
      <location filename="../core/report/sentences.py" />
      <source>Unserved sensors ({count}), with no chain of links to a base: {names}.</source>
      <translation>Unversorgte Sensoren ({count}), ohne Kette von Verbindungen zu einer Basisstation: {names}.</translation>
    </message>
    <message>
      <location filename="../core/report/sentences.py" />
      <source>Sensors ({count}) with fewer routes than asked for: {names}.</source>
      <translation>Sensoren ({count}) mit weniger Routen als verlangt: {names}.</translation>
    </message>
    <message>
      <location filename="../core/report/sentences.py" />
      <source>With a further route neither found nor ruled out ({count}): {names}.</source>
      <translation>Mit einer weiteren Route, die weder gefunden noch ausgeschlossen ist ({count}): {names}.</translation>
    </message>
    <message>
      <location filename="../core/report/sentences.py" />
      <source>With routes, but less sure than asked ({count}): {names}.</source>
      <translation>Mit Routen, aber weniger sicher als verlangt ({count}): {names}.</translation>
    </message>
    <message>
      <location filename="../core/report/sentences.py" />
      <source>Left out ({count}): {names}.</source>
      <translation>Ausgelassen ({count}): {names}.</translation>
    </message>
    <message>
      <location filename="../core/report/sentences.py" />
      <source>A hop limit of {hops} would allow a route.</source>
      <translation>Ein Hop-Limit von {hops} würde eine Route erlauben.</translation>
    </message>
    <message>
      <location filename="../core/report/sentences.py" />
      <source>A hop limit of {least} would give a route to {count} of them, and one of {most} to all.</source>
      <translation>Ein Hop-Limit von {least} gäbe {count} davon eine Route, eines von {most} allen.</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>Traffic simulation</source>
      <translation>Verkehrssimulation</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>Mean delivery</source>
      <translation>Mittlere Zustellrate</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>Lowest delivery</source>
      <translation>Niedrigste Zustellrate</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>Mean delay</source>
      <translation>Mittlere Verzögerung</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>Packets sent</source>
      <translation>Gesendete Pakete</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>Delivery and delay</source>
      <translation>Zustellung und Verzögerung</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>Delivered (%)</source>
      <translation>Zugestellt (%)</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>Mean delay (ms)</source>
      <translation>Mittlere Verzögerung (ms)</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>Confidence intervals need delivered packets and at least two runs.</source>
      <translation>Konfidenzintervalle brauchen zugestellte Pakete und mindestens zwei Läufe.</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>With 95 % confidence over {runs} runs, mean delivery in per cent is {delivery} and mean delay in ms is {delay}.</source>
      <translation>Mit 95 % Konfidenz über {runs} Läufe beträgt die mittlere Zustellrate in Prozent {delivery} und die mittlere Verzögerung in ms {delay}.</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>99 % or more delivered</source>
      <translation>Mindestens 99 % zugestellt</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>90 to 99 % delivered</source>
      <translation>90 bis 99 % zugestellt</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>Under 90 % delivered</source>
      <translation>Unter 90 % zugestellt</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>Nothing sent</source>
      <translation>Nichts gesendet</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>The primary routes. A wider link carries more of them; labels are node numbers.</source>
      <translation>Die Hauptrouten. Eine breitere Verbindung trägt mehr davon; Beschriftungen sind Knotennummern.</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>A dot for each sensor, with its 95 % confidence interval.</source>
      <translation>Ein Punkt je Sensor, mit seinem 95-%-Konfidenzintervall.</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>What became of the packets</source>
      <translation>Was aus den Paketen wurde</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>Fate</source>
      <translation>Verbleib</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>Packets</source>
      <translation>Pakete</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>Share (%)</source>
      <translation>Anteil (%)</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>Sent</source>
      <translation>Gesendet</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>Its 95 % interval</source>
      <translation>95-%-Intervall dazu</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>99 % within (ms)</source>
      <translation>99 % innerhalb (ms)</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/report.py" />
      <source>Sensors, the lowest delivery first</source>
      <translation>Sensoren, niedrigste Zustellrate zuerst</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/verdict.py" />
      <source>Delivered</source>
      <translation>Zugestellt</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/verdict.py" />
      <source>Still on their way</source>
      <translation>Noch unterwegs</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/verdict.py" />
      <source>Lost to link errors</source>
      <translation>Durch Übertragungsfehler verloren</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/verdict.py" />
      <source>Lost to collisions</source>
      <translation>Durch Kollisionen verloren</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/verdict.py" />
      <source>Dropped at a busy channel</source>
      <translation>Bei belegtem Kanal verworfen</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/verdict.py" />
      <source>Dropped at a full queue</source>
      <translation>Bei voller Warteschlange verworfen</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/verdict.py" />
      <source>No packet finished its journey, so there is nothing to measure.</source>
      <translation>Kein Paket hat seinen Weg beendet; es gibt daher nichts zu messen.</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/verdict.py" />
      <source>Sensors deliver {share} of their packets on average, at {rate} a second each.</source>
      <translation>Die Sensoren stellen im Mittel {share} ihrer Pakete zu, bei je {rate} pro Sekunde.</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/verdict.py" />
      <source>The lowest delivery is {share}, from {name} (hops: {hops}).</source>
      <translation>Die niedrigste Zustellrate ist {share}, von {name} (Hops: {hops}).</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/verdict.py" />
      <source>The mean delay is {mean} ms; from every sensor, 99 % of the packets that arrive do so within {late} ms.</source>
      <translation>Die mittlere Verzögerung beträgt {mean} ms; von jedem Sensor treffen 99 % der ankommenden Pakete innerhalb von {late} ms ein.</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/verdict.py" />
      <source>Sensors without a route send nothing and are in no figure: {names}.</source>
      <translation>Sensoren ohne Route senden nichts und gehen in keine Zahl ein: {names}.</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/verdict.py" />
      <source>The fewest packets that a sensor sent is {count}, too few to judge it by. Raise DURATION or RUNS.</source>
      <translation>Die kleinste Paketzahl eines Sensors ist {count}, zu wenig für ein Urteil. Erhöhen Sie DURATION oder RUNS.</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/verdict.py" />
      <source>Most losses are link errors: more retries, better links or fewer hops would help.</source>
      <translation>Die meisten Verluste sind Übertragungsfehler: Mehr Wiederholungen, bessere Verbindungen oder weniger Hops würden helfen.</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/verdict.py" />
      <source>Most losses are collisions: a lower rate, shorter packets, a larger backoff exponent or another base station would help.</source>
      <translation>Die meisten Verluste sind Kollisionen: Eine niedrigere Rate, kürzere Pakete, ein größerer Backoff-Exponent oder eine weitere Basisstation würden helfen.</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/verdict.py" />
      <source>Most losses come from a busy channel: a lower rate, shorter packets or another base station would help.</source>
      <translation>Die meisten Verluste entstehen durch einen belegten Kanal: Eine niedrigere Rate, kürzere Pakete oder eine weitere Basisstation würden helfen.</translation>
    </message>
    <message>
      <location filename="../core/report/simulation/verdict.py" />
      <source>Most losses come from full queues: a lower rate, longer queues or another base station would help.</source>
      <translation>Die meisten Verluste entstehen durch volle Warteschlangen: Eine niedrigere Rate, längere Warteschlangen oder eine weitere Basisstation würden helfen.</translation>
    </message>
    <message>
      <location filename="../core/report/survey_trip.py" />
      <source>On what is known so far, the cheapest plan costs {cost}, and its least sure sensor has a chance of {least}.</source>
      <translation>Nach dem bisherigen Wissen kostet der günstigste Plan {cost}, und sein unsicherster Sensor hat eine Chance von {least}.</translation>
    </message>
    <message>
      <location filename="../core/report/survey_trip.py" />
      <source>That is as sure as asked, so this trip can only save money.</source>
      <translation>Das ist so sicher wie verlangt; dieser Einsatz kann also nur Geld sparen.</translation>
    </message>
    <message>
      <location filename="../core/report/survey_trip.py" />
      <source>Put up test radios ({count}), and leave the earlier ones in place: {names}.</source>
      <translation>Stellen Sie Testfunkgeräte auf ({count}), und lassen Sie die bisherigen stehen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/report/survey_trip.py" />
      <source>No further site is worth a test radio.</source>
      <translation>Kein weiterer Standort lohnt ein Testfunkgerät.</translation>
    </message>
    <message>
      <location filename="../core/report/survey_trip.py" />
      <source>Pairs to measure: {count}, the most telling first. Fill in pdr, with 0 where nothing arrived, and give the table to 'Apply survey'.</source>
      <translation>Zu messende Paare: {count}, die aussagekräftigsten zuerst. Füllen Sie pdr aus, mit 0, wo nichts ankam, und geben Sie die Tabelle an 'Feldmessung anwenden'.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>Confidence and cost</source>
      <translation>Sicherheit und Kosten</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>The plan for a confidence of {confidence}</source>
      <translation>Der Plan für eine Sicherheit von {confidence}</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>Budget and value</source>
      <translation>Budget und Wert</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>The plan for a budget of {budget}</source>
      <translation>Der Plan für ein Budget von {budget}</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>Hops, routes and cost</source>
      <translation>Hops, Routen und Kosten</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>The plan for one route and a hop limit of {hops}</source>
      <translation>Der Plan für eine Route und ein Hop-Limit von {hops}</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>All options</source>
      <translation>Alle Varianten</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>No plan that serves as much costs less than the lower bound. A looser limit costs more only where it gives some sensor a route that it lacked.</source>
      <translation>Kein Plan, der ebenso viel versorgt, kostet weniger als die untere Schranke. Eine lockerere Grenze kostet nur dann mehr, wenn sie einem Sensor eine Route gibt, die ihm fehlte.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>Confidence (%)</source>
      <translation>Sicherheit (%)</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>Budget</source>
      <translation>Budget</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>Mean chance (%)</source>
      <translation>Mittlere Chance (%)</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>Lower bound</source>
      <translation>Untere Schranke</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>Proven optimal</source>
      <translation>Nachweislich optimal</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>The most value found for each budget. Shading reaches up to the bound.</source>
      <translation>Der höchste gefundene Wert je Budget. Die Schattierung reicht bis zur Schranke.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>Sensors that each plan leaves unserved.</source>
      <translation>Sensoren, die der jeweilige Plan nicht versorgt.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>Confidence</source>
      <translation>Sicherheit</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>Mean</source>
      <translation>Mittel</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>Least</source>
      <translation>Minimum</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>The cheapest plan found. A hollow bar leaves sensors short.</source>
      <translation>Der günstigste gefundene Plan. Bei einem hohlen Balken bleiben Sensoren zurück.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>The sensors' chances under each plan.</source>
      <translation>Die Chancen der Sensoren bei jedem Plan.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>The cheapest plan found. A hollow mark leaves sensors unserved; shading reaches down to the lower bound.</source>
      <translation>Der günstigste gefundene Plan. Bei einer hohlen Marke bleiben Sensoren unversorgt; die Schattierung reicht bis zur unteren Schranke.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/report.py" />
      <source>Routes: {count}</source>
      <translation>Routen: {count}</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>Each is the cheapest plan found for a confidence of {confidence}.</source>
      <translation>Jeder ist der günstigste gefundene Plan für eine Sicherheit von {confidence}.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>No option serves any sensor.</source>
      <translation>Keine Variante versorgt einen Sensor.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>Every option is proven optimal.</source>
      <translation>Jede Variante ist nachweislich optimal.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>Options not proven optimal: {count} of {all}. A longer TIME_LIMIT may make them cheaper.</source>
      <translation>Nicht als optimal bewiesene Varianten: {count} von {all}. Ein längeres TIME_LIMIT kann sie günstiger machen.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>Options not proven optimal: {count} of {all}. With a longer TIME_LIMIT they may serve more, or cost less.</source>
      <translation>Nicht als optimal bewiesene Optionen: {count} von {all}. Mit längerem TIME_LIMIT können sie mehr versorgen oder weniger kosten.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>A cost of {cost} ({kinds}) serves a value of {value} of {total}.</source>
      <translation>Kosten von {cost} ({kinds}) versorgen einen Wert von {value} von {total}.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>So the last {value} of value takes {share} of the full plan's cost.</source>
      <translation>Die letzten {value} an Wert beanspruchen also {share} der Kosten des vollen Plans.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>bases: {bases}, relays: {relays}</source>
      <translation>Basisstationen: {bases}, Relais: {relays}</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>relays: {relays}</source>
      <translation>Relais: {relays}</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>A confidence of {confidence} can be had for a cost of {cost}.</source>
      <translation>Eine Sicherheit von {confidence} ist zu Kosten von {cost} zu haben.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>No confidence tried here was reached for every sensor.</source>
      <translation>Keine hier versuchte Sicherheit wurde für jeden Sensor erreicht.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>The cheapest plan costs {cost} ({kinds}), at a mean chance of {mean}.</source>
      <translation>Der günstigste Plan kostet {cost} ({kinds}), bei einer mittleren Chance von {mean}.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>For {confidence}, the cost is {cost} ({kinds}).</source>
      <translation>Für {confidence} betragen die Kosten {cost} ({kinds}).</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>For {confidence}, a cost of {cost} ({kinds}) leaves sensors short: {short}.</source>
      <translation>Für {confidence} bleiben bei Kosten von {cost} ({kinds}) Sensoren darunter: {short}.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>A value of {value} of {total} can be served for {cost}, at a hop limit of {hops}.</source>
      <translation>Ein Wert von {value} von {total} lässt sich für {cost} versorgen, bei einem Hop-Limit von {hops}.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>No hop limit up to {hops} serves every sensor.</source>
      <translation>Kein Hop-Limit bis {hops} versorgt alle Sensoren.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>Every sensor can be served for a cost of {cost}, at a hop limit of {hops}.</source>
      <translation>Alle Sensoren lassen sich für Kosten von {cost} versorgen, bei einem Hop-Limit von {hops}.</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>With a route count of {routes}, a hop limit of {hops} serves a value of {value}, for a cost of {cost} ({kinds}).</source>
      <translation>Bei einer Routenzahl von {routes} versorgt ein Hop-Limit von {hops} einen Wert von {value}, für Kosten von {cost} ({kinds}).</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>With a route count of {routes}, a hop limit of {hops} serves all but {unserved}, the best here, for a cost of {cost} ({kinds}).</source>
      <translation>Bei einer Routenzahl von {routes} versorgt ein Hop-Limit von {hops} alle bis auf {unserved}, hier das Beste, für Kosten von {cost} ({kinds}).</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>With a route count of {routes}, the lowest hop limit here that serves all is {hops}, for a cost of {cost} ({kinds}).</source>
      <translation>Bei einer Routenzahl von {routes} ist {hops} hier das niedrigste Hop-Limit, das alle versorgt, für Kosten von {cost} ({kinds}).</translation>
    </message>
    <message>
      <location filename="../core/report/tradeoff/verdict.py" />
      <source>A hop limit of {hops} lowers that to {cost} ({kinds}).</source>
      <translation>Ein Hop-Limit von {hops} senkt das auf {cost} ({kinds}).</translation>
    </message>
    <message>
      <location filename="../core/site/attributes.py" />
      <source>{setting} holds '{value}' in {layer}, which is read as {number:g}. If the point separates thousands, take it out.</source>
      <translation>{setting} enthält in {layer} '{value}', was als {number:g} gelesen wird. Wenn der Punkt Tausender trennt, entfernen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../core/site/attributes.py" />
      <source>They take the default name.</source>
      <translation>Sie erhalten den Vorgabenamen.</translation>
    </message>
    <message>
      <location filename="../core/site/attributes.py" />
      <source>Some names in {layer} have unreadable letters (feature {ids}). Set the layer's encoding, or save it as UTF-8.</source>
      <translation>Manche Namen in {layer} enthalten unlesbare Zeichen (Objekt {ids}). Stellen Sie die Kodierung des Layers ein, oder speichern Sie ihn als UTF-8.</translation>
    </message>
    <message>
      <location filename="../core/site/attributes.py" />
      <source>They take the default: {default}.</source>
      <translation>Sie erhalten die Vorgabe: {default}.</translation>
    </message>
    <message>
      <location filename="../core/site/attributes.py" />
      <source>Unusable values count as NULL: {count} of {total}.</source>
      <translation>Unbrauchbare Werte zählen als NULL: {count} von {total}.</translation>
    </message>
    <message>
      <location filename="../core/site/attributes.py" />
      <source>The field {field} of {layer} is read as feet.</source>
      <translation>Das Feld {field} von {layer} wird als Fuß gelesen.</translation>
    </message>
    <message>
      <location filename="../core/site/attributes.py" />
      <source>{setting} is NULL for {count} of {total} in {layer} (feature {ids}).</source>
      <translation>{setting} ist NULL bei {count} von {total} in {layer} (Objekt {ids}).</translation>
    </message>
    <message>
      <location filename="../core/site/attributes.py" />
      <source>'{value}' is negative.</source>
      <translation>'{value}' ist negativ.</translation>
    </message>
    <message>
      <location filename="../core/site/attributes.py" />
      <source>Give a value of zero or more.</source>
      <translation>Geben Sie einen Wert ab null an.</translation>
    </message>
    <message>
      <location filename="../core/site/attributes.py" />
      <source>Give dBi or dBm from -{most:g} to {most:g}: 25 mW is 14 dBm.</source>
      <translation>Geben Sie dBi oder dBm von -{most:g} bis {most:g} an: 25 mW sind 14 dBm.</translation>
    </message>
    <message>
      <location filename="../core/site/build.py" />
      <source>Nodes from {layer}: {count}.</source>
      <translation>Knoten aus {layer}: {count}.</translation>
    </message>
    <message>
      <location filename="../core/site/build.py" />
      <source>There is no base station: {layer} holds no points.</source>
      <translation>Es gibt keine Basisstation: {layer} enthält keine Punkte.</translation>
    </message>
    <message>
      <location filename="../core/site/build.py" />
      <source>There are no sensors: {layer} holds no points.</source>
      <translation>Es gibt keine Sensoren: {layer} enthält keine Punkte.</translation>
    </message>
    <message>
      <location filename="../core/site/build.py" />
      <source>Add at least one, and check the layer's filter and selection.</source>
      <translation>Fügen Sie mindestens einen Punkt hinzu, und prüfen Sie Filter und Auswahl des Layers.</translation>
    </message>
    <message>
      <location filename="../core/site/build.py" />
      <source>{layer} has no features.</source>
      <translation>{layer} hat keine Objekte.</translation>
    </message>
    <message>
      <location filename="../core/site/build.py" />
      <source>They cannot be seen over.</source>
      <translation>Über sie hinweg besteht keine Sicht.</translation>
    </message>
    <message>
      <location filename="../core/site/build.py" />
      <source>No signal passes through them.</source>
      <translation>Durch sie dringt kein Signal.</translation>
    </message>
    <message>
      <location filename="../core/site/build.py" />
      <source>{count} of {total} nodes are inside an obstacle, which does not block their own links. They are marked in the field 'inside'.</source>
      <translation>{count} von {total} Knoten liegen in einem Hindernis, das ihre eigenen Verbindungen nicht blockiert. Sie sind im Feld 'inside' markiert.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/devices.py" />
      <source>Nothing in {layer} has a size and a WEIGHT above zero.</source>
      <translation>Nichts in {layer} hat eine Größe und ein WEIGHT über null.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/devices.py" />
      <source>Check the layer and the expression.</source>
      <translation>Prüfen Sie den Layer und den Ausdruck.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/devices.py" />
      <source>End devices laid: {count}, {spacing} m apart.</source>
      <translation>Verteilte Endgeräte: {count}, im Abstand von {spacing} m.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/layout.py" />
      <source>Give a number of metres above zero.</source>
      <translation>Geben Sie eine Anzahl Meter über null an.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/layout.py" />
      <source>Give a number above 0 and below 1.</source>
      <translation>Geben Sie eine Zahl über 0 und unter 1 an.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/layout.py" />
      <source>That would make about {count} sites; the limit is {limit}.</source>
      <translation>Das ergäbe etwa {count} Standorte; die Grenze liegt bei {limit}.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/patterns.py" />
      <source>Give a smaller COUNT.</source>
      <translation>Geben Sie für COUNT einen kleineren Wert an.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/patterns.py" />
      <source>Only {found} of {count} random sites found open ground.</source>
      <translation>Nur {found} von {count} zufälligen Standorten fanden freien Boden.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/patterns.py" />
      <source>Choose an area that obstacles do not cover.</source>
      <translation>Wählen Sie ein Gebiet, das nicht von Hindernissen bedeckt ist.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/patterns.py" />
      <source>With a hop limit of 1, no relay can be used.</source>
      <translation>Bei einem Hop-Limit von 1 lässt sich kein Relais nutzen.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/patterns.py" />
      <source>Raise MAX_HOPS, or give COUNT.</source>
      <translation>Erhöhen Sie MAX_HOPS, oder geben Sie COUNT an.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/patterns.py" />
      <source>Give COUNT, a longer RANGE or a smaller area.</source>
      <translation>Geben Sie COUNT, eine größere RANGE oder ein kleineres Gebiet an.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/patterns.py" />
      <source>On open ground, {count} random sites give a plan with probability {probability} for sensors within {distance} m of a base station. Far fewer will usually do.</source>
      <translation>Auf freiem Feld ergeben {count} zufällige Standorte mit der Wahrscheinlichkeit {probability} einen Plan für Sensoren bis {distance} m von einer Basisstation. Meist genügen weit weniger.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/patterns.py" />
      <source>Give a wider SPACING or a smaller area.</source>
      <translation>Geben Sie ein größeres SPACING oder ein kleineres Gebiet an.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/sites.py" />
      <source>No site fits in {layer}.</source>
      <translation>In {layer} passt kein Standort.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/sites.py" />
      <source>Try a smaller SPACING or another PATTERN, and check where the obstacles are.</source>
      <translation>Versuchen Sie ein kleineres SPACING oder ein anderes PATTERN, und prüfen Sie die Lage der Hindernisse.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/sites.py" />
      <source>Candidate sites made: {count}.</source>
      <translation>Erzeugte Kandidatenstandorte: {count}.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/sites.py" />
      <source>No layer was given for {setting}.</source>
      <translation>Für {setting} wurde kein Layer angegeben.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/sites.py" />
      <source>Choose one, or another PATTERN.</source>
      <translation>Wählen Sie einen Layer oder ein anderes PATTERN.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/sites.py" />
      <source>Choose polygons, or the PATTERN 2, along lines.</source>
      <translation>Wählen Sie Polygone oder PATTERN 2, entlang von Linien.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/summits.py" />
      <source>There is no summit in the area, so its highest point is the only site.</source>
      <translation>Im Gebiet liegt kein Gipfel; sein höchster Punkt ist daher der einzige Standort.</translation>
    </message>
    <message>
      <location filename="../core/site/candidates/summits.py" />
      <source>Give COUNT or a wider SPACING.</source>
      <translation>Geben Sie COUNT oder ein größeres SPACING an.</translation>
    </message>
    <message>
      <location filename="../core/site/drawings.py" />
      <source>{layer} states a unit of {unit} m, but meets the other layers only in theirs, so that is used. Check the lengths of the links.</source>
      <translation>{layer} nennt eine Einheit von {unit} m, trifft die anderen Layer aber nur in deren Einheit; daher gilt diese. Prüfen Sie die Längen der Verbindungen.</translation>
    </message>
    <message>
      <location filename="../core/site/drawings.py" />
      <source>{layer} is drawn in units of {unit} m, and was scaled.</source>
      <translation>{layer} ist in Einheiten von {unit} m gezeichnet und wurde skaliert.</translation>
    </message>
    <message>
      <location filename="../core/site/drawings.py" />
      <source>In the unit that {layer} states, the site is only {width} m wide. If that is wrong, correct $INSUNITS in the drawings, or assign the layers a CRS.</source>
      <translation>In der Einheit, die {layer} nennt, ist das Gebiet nur {width} m breit. Wenn das falsch ist, korrigieren Sie $INSUNITS in den Zeichnungen, oder weisen Sie den Layern ein KBS zu.</translation>
    </message>
    <message>
      <location filename="../core/site/features.py" />
      <source>Check that QGIS opens the file, and that it has a layer of that name and kind.</source>
      <translation>Prüfen Sie, ob QGIS die Datei öffnet und ob sie einen Layer dieses Namens und dieser Art enthält.</translation>
    </message>
    <message>
      <location filename="../core/site/features.py" />
      <source>Feature {id} of {layer} is a line or a polygon, not a point.</source>
      <translation>Objekt {id} von {layer} ist eine Linie oder ein Polygon, kein Punkt.</translation>
    </message>
    <message>
      <location filename="../core/site/features.py" />
      <source>Choose a point layer, or make one with Centroids or Extract vertices.</source>
      <translation>Wählen Sie einen Punktlayer, oder erzeugen Sie einen mit „Zentroide“ oder „Stützpunkte extrahieren“.</translation>
    </message>
    <message>
      <location filename="../core/site/features.py" />
      <source>Skipped in {layer} as a path or a polygon, not a point: {count} (feature {ids}).</source>
      <translation>In {layer} übersprungen, da Pfad oder Polygon statt Punkt: {count} (Objekt {ids}).</translation>
    </message>
    <message>
      <location filename="../core/site/features.py" />
      <source>Feature {id} of {layer} encloses all other outlines, like a boundary or a frame, but counts as a building. If it is none, filter it out by the field Layer.</source>
      <translation>Objekt {id} von {layer} umschließt alle anderen Umrisse wie eine Grenze oder ein Rahmen, zählt aber als Gebäude. Wenn es keines ist, filtern Sie es über das Feld Layer heraus.</translation>
    </message>
    <message>
      <location filename="../core/site/features.py" />
      <source>{layer} holds no polygons and no lines.</source>
      <translation>{layer} enthält weder Polygone noch Linien.</translation>
    </message>
    <message>
      <location filename="../core/site/features.py" />
      <source>Choose a layer that does. Buffer turns points into polygons.</source>
      <translation>Wählen Sie einen Layer, der welche enthält. „Puffer“ macht aus Punkten Polygone.</translation>
    </message>
    <message>
      <location filename="../core/site/features.py" />
      <source>Skipped {count} of {total} in {layer} for a NULL or empty geometry (feature {ids}).</source>
      <translation>{count} von {total} in {layer} übersprungen, da die Geometrie NULL oder leer ist (Objekt {ids}).</translation>
    </message>
    <message>
      <location filename="../core/site/features.py" />
      <source>Skipped {count} of {total} in {layer} for lack of coordinates (row {ids}).</source>
      <translation>{count} von {total} in {layer} mangels Koordinaten übersprungen (Zeile {ids}).</translation>
    </message>
    <message>
      <location filename="../core/site/features.py" />
      <source>Their names: {names}.</source>
      <translation>Ihre Namen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/site/footprints.py" />
      <source>Repaired {count} in {layer} for an invalid geometry (feature {ids}).</source>
      <translation>{count} in {layer} wegen ungültiger Geometrie repariert (Objekt {ids}).</translation>
    </message>
    <message>
      <location filename="../core/site/footprints.py" />
      <source>Left out {count} in {layer}: a mere point blocks nothing (feature {ids}).</source>
      <translation>{count} in {layer} ausgelassen: Ein bloßer Punkt blockiert nichts (Objekt {ids}).</translation>
    </message>
    <message>
      <location filename="../core/site/footprints.py" />
      <source>Feature {id} of {layer} reaches from the site to x {x} and y {y}, too far to measure on one map.</source>
      <translation>Objekt {id} von {layer} reicht vom Gebiet bis x {x} und y {y}, zu weit, um auf einer Karte zu messen.</translation>
    </message>
    <message>
      <location filename="../core/site/footprints.py" />
      <source>Correct that vertex, or clip the layer to the site's surroundings.</source>
      <translation>Korrigieren Sie diesen Stützpunkt, oder schneiden Sie den Layer auf die Umgebung des Gebiets zu.</translation>
    </message>
    <message>
      <location filename="../core/site/footprints.py" />
      <source>Nothing in {layer} is near the site. Its extent: {own}. The site's: {site}.</source>
      <translation>Nichts in {layer} liegt nahe am Gebiet. Ausdehnung des Layers: {own}. Die des Gebiets: {site}.</translation>
    </message>
    <message>
      <location filename="../core/site/ground.py" />
      <source>{count} of {total} nodes are off {layer} or on its nodata, and take the nearest valid ground. The farthest from it, at {distance} m, is {name}.</source>
      <translation>{count} von {total} Knoten liegen außerhalb von {layer} oder auf Leerwerten und erhalten die nächste gültige Geländehöhe. Am weitesten davon entfernt ist {name}, mit {distance} m.</translation>
    </message>
    <message>
      <location filename="../core/site/heights.py" />
      <source>{setting}="{field}" for {layer}</source>
      <translation>{setting}="{field}" für {layer}</translation>
    </message>
    <message>
      <location filename="../core/site/heights.py" />
      <source>Fields that look like heights were not used. To use them, set {settings}.</source>
      <translation>Felder, die wie Höhen aussehen, wurden nicht verwendet. Um sie zu verwenden, setzen Sie {settings}.</translation>
    </message>
    <message>
      <location filename="../core/site/heights.py" />
      <source>{setting} reaches {height} m in {layer}, which looks like an altitude above sea level. It is used as a height above the ground; subtract the ground if it is not.</source>
      <translation>{setting} erreicht in {layer} {height} m, was nach einer Höhe über dem Meer aussieht. Der Wert gilt als Höhe über Grund; ziehen Sie andernfalls die Geländehöhe ab.</translation>
    </message>
    <message>
      <location filename="../core/site/heights.py" />
      <source>{setting} is 0 for {count} of {total} in {layer} (feature {ids}), so they block nothing. If 0 stands for unknown, write nullif(FIELD, 0).</source>
      <translation>{setting} ist bei {count} von {total} in {layer} 0 (Objekt {ids}); sie blockieren daher nichts. Wenn 0 für unbekannt steht, schreiben Sie nullif(FIELD, 0).</translation>
    </message>
    <message>
      <location filename="../core/site/land_cover.py" />
      <source>{layer} has no land cover at the site.</source>
      <translation>{layer} hat im Gebiet keine Landbedeckung.</translation>
    </message>
    <message>
      <location filename="../core/site/land_cover.py" />
      <source>Choose a raster that covers the site, and check the CRS of each.</source>
      <translation>Wählen Sie ein Raster, das das Gebiet abdeckt, und prüfen Sie beide KBS.</translation>
    </message>
    <message>
      <location filename="../core/site/land_cover.py" />
      <source>The site covers {width} by {height} cells of {layer}; the limit is {limit} million cells.</source>
      <translation>Das Gebiet bedeckt {width} mal {height} Zellen von {layer}; die Grenze liegt bei {limit} Millionen Zellen.</translation>
    </message>
    <message>
      <location filename="../core/site/land_cover.py" />
      <source>Make coarser cells with Warp (reproject) and the resampling method Mode.</source>
      <translation>Erzeugen Sie gröbere Zellen mit 'Transformieren (Reprojizieren)' und der Abtastmethode Modus.</translation>
    </message>
    <message>
      <location filename="../core/site/land_cover.py" />
      <source>{layer} holds values that are no ESA WorldCover class: {values}.</source>
      <translation>{layer} enthält Werte, die keine Klasse von ESA WorldCover sind: {values}.</translation>
    </message>
    <message>
      <location filename="../core/site/land_cover.py" />
      <source>Use Reclassify by table to give 10 for trees, 50 for built-up land and 30 for open land, and resample only by nearest neighbour or mode.</source>
      <translation>Vergeben Sie mit 'Nach Tabelle neuklassifizieren' 10 für Bäume, 50 für bebautes und 30 für offenes Land, und tasten Sie nur mit nächstem Nachbarn oder Modus ab.</translation>
    </message>
    <message>
      <location filename="../core/site/listed.py" />
      <source>{layer} has the columns {x} and {y}, but their CRS is not known.</source>
      <translation>{layer} hat die Spalten {x} und {y}, doch ihr KBS ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/site/listed.py" />
      <source>Set TABLE_CRS, such as EPSG:4326 for degrees or EPSG:32632 for UTM zone 32N.</source>
      <translation>Setzen Sie TABLE_CRS, etwa EPSG:4326 für Grad oder EPSG:32632 für UTM-Zone 32N.</translation>
    </message>
    <message>
      <location filename="../core/site/listed.py" />
      <source>{layer} has no geometry, so its columns {columns} are read as {crs}.</source>
      <translation>{layer} hat keine Geometrie; die Spalten {columns} werden daher als {crs} gelesen.</translation>
    </message>
    <message>
      <location filename="../core/site/listed.py" />
      <source>Give a coordinate reference system, such as EPSG:32632.</source>
      <translation>Geben Sie ein Koordinatenbezugssystem an, etwa EPSG:32632.</translation>
    </message>
    <message>
      <location filename="../core/site/listed.py" />
      <source>Several columns of {layer} could be its coordinates: {fields}.</source>
      <translation>Mehrere Spalten von {layer} könnten die Koordinaten sein: {fields}.</translation>
    </message>
    <message>
      <location filename="../core/site/listed.py" />
      <source>Call the right ones longitude and latitude, or x and y.</source>
      <translation>Nennen Sie die richtigen longitude und latitude oder x und y.</translation>
    </message>
    <message>
      <location filename="../core/site/listed.py" />
      <source>{layer} has no geometry, and no columns called longitude and latitude.</source>
      <translation>{layer} hat keine Geometrie und keine Spalten namens longitude und latitude.</translation>
    </message>
    <message>
      <location filename="../core/site/listed.py" />
      <source>Name its coordinate columns so, or x and y with TABLE_CRS, in a header row. Or load it with Layer &gt; Add Layer &gt; Add Delimited Text Layer, where you choose them.</source>
      <translation>Benennen Sie die Koordinatenspalten in einer Kopfzeile so, oder x und y mit TABLE_CRS. Oder laden Sie die Datei mit Layer &gt; Layer hinzufügen &gt; Getrennte Textdatei als Layer hinzufügen, wo Sie sie auswählen.</translation>
    </message>
    <message>
      <location filename="../core/site/listed.py" />
      <source>{layer} has the columns {columns} twice, and only the first are read. If the others hold more sites, move them below.</source>
      <translation>{layer} hat die Spalten {columns} zweimal; nur die ersten werden gelesen. Wenn die anderen weitere Standorte enthalten, verschieben Sie diese nach unten.</translation>
    </message>
    <message>
      <location filename="../core/site/listed.py" />
      <source>In {layer}, positions were blurred on purpose by up to {metres} m: {count} (feature {ids}). Give the true ones.</source>
      <translation>In {layer} wurden Positionen absichtlich um bis zu {metres} m verwischt: {count} (Objekt {ids}). Geben Sie die wahren an.</translation>
    </message>
    <message>
      <location filename="../core/site/locate.py" />
      <source>No CRS is set for {layers}, so that of the other layers is used: {crs}.</source>
      <translation>Für {layers} ist kein KBS gesetzt; daher gilt das der anderen Layer: {crs}.</translation>
    </message>
    <message>
      <location filename="../core/site/locate.py" />
      <source>no place on earth</source>
      <translation>kein Ort auf der Erde</translation>
    </message>
    <message>
      <location filename="../core/site/locate.py" />
      <source>x {west} to {east}, y {south} to {north}</source>
      <translation>x {west} bis {east}, y {south} bis {north}</translation>
    </message>
    <message>
      <location filename="../core/site/locate.py" />
      <source>longitude {west} to {east}, latitude {south} to {north}</source>
      <translation>Länge {west} bis {east}, Breite {south} bis {north}</translation>
    </message>
    <message>
      <location filename="../core/site/locate.py" />
      <source>{layer} is on a local grid whose unit is not the metre: {unit}.</source>
      <translation>{layer} liegt in einem lokalen Koordinatensystem, dessen Einheit nicht der Meter ist: {unit}.</translation>
    </message>
    <message>
      <location filename="../core/site/locate.py" />
      <source>Assign the layers a projected CRS in that unit, or scale them to metres.</source>
      <translation>Weisen Sie den Layern ein projiziertes KBS in dieser Einheit zu, oder skalieren Sie sie auf Meter.</translation>
    </message>
    <message>
      <location filename="../core/site/locate.py" />
      <source>No layer has a CRS, so their coordinates are taken as metres.</source>
      <translation>Kein Layer hat ein KBS; die Koordinaten gelten daher als Meter.</translation>
    </message>
    <message>
      <location filename="../core/site/locate.py" />
      <source>Feature {id} of {layer}, at x {x} and y {y}, is not a place in its CRS, {crs}. Extents: {extents}.</source>
      <translation>Objekt {id} von {layer}, bei x {x} und y {y}, ist kein Ort in seinem KBS, {crs}. Ausdehnungen: {extents}.</translation>
    </message>
    <message>
      <location filename="../core/site/locate.py" />
      <source>{layer} lies {gap} km from the other layers. Extents: {extents}.</source>
      <translation>{layer} liegt {gap} km von den anderen Layern entfernt. Ausdehnungen: {extents}.</translation>
    </message>
    <message>
      <location filename="../core/site/locate.py" />
      <source>Check the layer's CRS, and that longitude (x) and latitude (y) are not swapped.</source>
      <translation>Prüfen Sie das KBS des Layers und ob Länge (x) und Breite (y) vertauscht sind.</translation>
    </message>
    <message>
      <location filename="../core/site/locate.py" />
      <source>Feature {id} of {layer}, at x {x} and y {y}, lies {gap} km from the middle of the site, too far to measure on one map. Extents: {extents}.</source>
      <translation>Objekt {id} von {layer}, bei x {x} und y {y}, liegt {gap} km von der Mitte des Gebiets entfernt, zu weit, um auf einer Karte zu messen. Ausdehnungen: {extents}.</translation>
    </message>
    <message>
      <location filename="../core/site/locate.py" />
      <source>Correct or remove stray features, or plan regions of up to 1,000 km one at a time.</source>
      <translation>Korrigieren oder entfernen Sie verirrte Objekte, oder planen Sie Regionen bis 1000 km einzeln.</translation>
    </message>
    <message>
      <location filename="../core/site/locate.py" />
      <source>The coordinates of {layer} look like degrees, not metres: {extent}.</source>
      <translation>Die Koordinaten von {layer} sehen nach Grad aus, nicht nach Metern: {extent}.</translation>
    </message>
    <message>
      <location filename="../core/site/locate.py" />
      <source>Assign the layers their CRS, such as EPSG:4326, with Assign projection.</source>
      <translation>Weisen Sie den Layern mit „Projektion zuweisen“ ihr KBS zu, etwa EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../core/site/lookalikes.py" />
      <source>{layer} looks like a hillshade: its values are greys from 0 to 255, and were read as heights. Give TERRAIN the elevation raster that it was made from.</source>
      <translation>{layer} sieht wie eine Schummerung aus: Die Werte sind Graustufen von 0 bis 255 und wurden als Höhen gelesen. Geben Sie als TERRAIN das Höhenraster an, aus dem sie entstand.</translation>
    </message>
    <message>
      <location filename="../core/site/lookalikes.py" />
      <source>{layer} drops straight to exactly 0 within the site, which looks like a gap saved as 0, and links cross it as if over a pit. Declare 0 as nodata for TERRAIN, or fill it.</source>
      <translation>{layer} fällt im Gebiet steil auf genau 0 ab, was wie eine als 0 gespeicherte Lücke aussieht; Verbindungen queren sie wie eine Grube. Erklären Sie 0 für TERRAIN zum Leerwert, oder füllen Sie die Lücke.</translation>
    </message>
    <message>
      <location filename="../core/site/lookalikes.py" />
      <source>{layer} goes down to {depth} m within the site, which looks like a sea floor, and links may pass through the water. Set WATER_LEVEL to 0, or to -500 for dry land.</source>
      <translation>{layer} reicht im Gebiet bis {depth} m hinab, was wie Meeresboden aussieht; Verbindungen könnten durch das Wasser führen. Setzen Sie WATER_LEVEL auf 0, oder auf -500 für trockenes Land.</translation>
    </message>
    <message>
      <location filename="../core/site/masts.py" />
      <source>Each option needs one height and one cost.</source>
      <translation>Jede Variante braucht eine Höhe und einen Preis.</translation>
    </message>
    <message>
      <location filename="../core/site/masts.py" />
      <source>Heights and costs must be zero or more.</source>
      <translation>Höhen und Kosten müssen null oder mehr betragen.</translation>
    </message>
    <message>
      <location filename="../core/site/masts.py" />
      <source>A height is listed twice.</source>
      <translation>Eine Höhe ist doppelt aufgeführt.</translation>
    </message>
    <message>
      <location filename="../core/site/masts.py" />
      <source>MASTS has no effect: there is no candidate, and no base has a cost.</source>
      <translation>MASTS hat keine Wirkung: Es gibt keinen Kandidaten, und keine Basisstation hat Kosten.</translation>
    </message>
    <message>
      <location filename="../core/site/masts.py" />
      <source>MASTS is '{value}', which cannot be read. {why}</source>
      <translation>MASTS ist '{value}', was sich nicht lesen lässt. {why}</translation>
    </message>
    <message>
      <location filename="../core/site/masts.py" />
      <source>Give metres added and cost added, like this: 0: 0; 5: 200; 15: 900</source>
      <translation>Geben Sie zusätzliche Meter und zusätzliche Kosten so an: 0: 0; 5: 200; 15: 900</translation>
    </message>
    <message>
      <location filename="../core/site/raster.py" />
      <source>{layer} cannot be read: {reason}</source>
      <translation>{layer} lässt sich nicht lesen: {reason}</translation>
    </message>
    <message>
      <location filename="../core/site/raster.py" />
      <source>Check that the file is whole and, for a mosaic, that all its tiles are in place.</source>
      <translation>Prüfen Sie, ob die Datei vollständig ist und bei einem Mosaik alle Kacheln vorhanden sind.</translation>
    </message>
    <message>
      <location filename="../core/site/raster.py" />
      <source>Reading a raster file needs the Python package rasterio.</source>
      <translation>Zum Lesen einer Rasterdatei ist das Python-Paket rasterio nötig.</translation>
    </message>
    <message>
      <location filename="../core/site/raster.py" />
      <source>Install it with: pip install rasterio</source>
      <translation>Installieren Sie es mit: pip install rasterio</translation>
    </message>
    <message>
      <location filename="../core/site/raster.py" />
      <source>It has no bands.</source>
      <translation>Das Raster hat keine Kanäle.</translation>
    </message>
    <message>
      <location filename="../core/site/site.py" />
      <source>The footprints have different numbers of shapes, heights and wall losses.</source>
      <translation>Bei den Grundrissen unterscheiden sich die Anzahlen der Formen, Höhen und Wanddämpfungen.</translation>
    </message>
    <message>
      <location filename="../core/site/site.py" />
      <source>Give one height and one wall loss for each shape.</source>
      <translation>Geben Sie für jede Form eine Höhe und eine Wanddämpfung an.</translation>
    </message>
    <message>
      <location filename="../core/site/site.py" />
      <source>Node {name} lacks a position, a height or a ground level.</source>
      <translation>Dem Knoten {name} fehlt eine Position, eine Höhe oder eine Geländehöhe.</translation>
    </message>
    <message>
      <location filename="../core/site/site.py" />
      <source>Give all three for every node of a site.</source>
      <translation>Geben Sie alle drei für jeden Knoten eines Gebiets an.</translation>
    </message>
    <message>
      <location filename="../core/site/surface.py" />
      <source>Obstacles that take their height from the surface model: {count} of {total}.</source>
      <translation>Hindernisse, die ihre Höhe aus dem Oberflächenmodell erhalten: {count} von {total}.</translation>
    </message>
    <message>
      <location filename="../core/site/surface.py" />
      <source>{layer} rises by about {rise} m at the mapped footprints, so it looks like a surface model: roofs and trees count twice, and nodes are lifted on to them. Set TERRAIN_KIND to 1.</source>
      <translation>{layer} steigt an den kartierten Grundrissen um etwa {rise} m an und sieht daher wie ein Oberflächenmodell aus: Dächer und Bäume zählen doppelt, und Knoten werden auf sie gehoben. Setzen Sie TERRAIN_KIND auf 1.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>{layer} looks like heights stored as {encoding} colours.</source>
      <translation>{layer} sieht aus wie Höhen, die als {encoding}-Farben gespeichert sind.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>Set TERRAIN_KIND to {kind}.</source>
      <translation>Setzen Sie TERRAIN_KIND auf {kind}.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>Its red was read as heights.</source>
      <translation>Der Rotkanal wurde als Höhen gelesen.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>TERRAIN_KIND is {kind}, but {layer} has no red, green and blue bands.</source>
      <translation>TERRAIN_KIND ist {kind}, {layer} hat aber keine Kanäle für Rot, Grün und Blau.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>Set it to 0 for a raster of heights.</source>
      <translation>Setzen Sie es für ein Höhenraster auf 0.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>{layer} looks like a coloured map or a hillshade, not {encoding}.</source>
      <translation>{layer} sieht wie eine farbige Karte oder eine Schummerung aus, nicht wie {encoding}.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>Give TERRAIN an elevation raster, or tiles without lossy compression.</source>
      <translation>Geben Sie als TERRAIN ein Höhenraster an oder Kacheln ohne verlustbehaftete Kompression.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>{layer} has {count} bands, like a picture. The first is read as elevation.</source>
      <translation>{layer} hat {count} Kanäle, wie ein Bild. Der erste wird als Höhe gelesen.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>{layer} has a palette, like a picture. Its codes are read as elevation.</source>
      <translation>{layer} hat eine Palette wie ein Bild. Die Codes werden als Höhen gelesen.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>A coloured map or a hillshade holds no heights: give TERRAIN an elevation raster. For heights stored as colours, set TERRAIN_KIND.</source>
      <translation>Eine farbige Karte oder Schummerung enthält keine Höhen: Geben Sie als TERRAIN ein Höhenraster an. Für als Farben gespeicherte Höhen setzen Sie TERRAIN_KIND.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>Plan a smaller area, or make coarser cells with Warp (reproject) and the resampling method Maximum, which keeps the ridges.</source>
      <translation>Planen Sie ein kleineres Gebiet, oder erzeugen Sie gröbere Zellen mit „Transformieren (Reprojizieren)“ und der Abtastmethode Maximum, die Grate erhält.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>{layer} has no heights under the site. Its extent: {own}. The site's: {site}.</source>
      <translation>{layer} hat unter dem Gebiet keine Höhen. Ausdehnung des Rasters: {own}. Die des Gebiets: {site}.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>{layer} holds values that cannot be heights, such as {value}: taken as nodata.</source>
      <translation>{layer} enthält Werte, die keine Höhen sein können, etwa {value}: Sie gelten als Leerwerte.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>If they are a sea floor, set WATER_LEVEL to 0.</source>
      <translation>Wenn es Meeresboden ist, setzen Sie WATER_LEVEL auf 0.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>The mosaic lacks a tile at the site, and has no nodata value to mark the gap.</source>
      <translation>Dem Mosaik fehlt im Gebiet eine Kachel, und es hat keinen Leerwert, der die Lücke kennzeichnet.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>Give metres above sea level, such as 0.</source>
      <translation>Geben Sie Meter über dem Meeresspiegel an, etwa 0.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>{setting} has no effect without TERRAIN.</source>
      <translation>{setting} hat ohne TERRAIN keine Wirkung.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>TERRAIN_UNIT is feet, but TERRAIN_KIND {kind} is always in metres.</source>
      <translation>TERRAIN_UNIT ist Fuß, TERRAIN_KIND {kind} ist aber immer in Metern.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>Set TERRAIN_UNIT to 0.</source>
      <translation>Setzen Sie TERRAIN_UNIT auf 0.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>{layer} states its heights in '{unit}', which is not a known unit.</source>
      <translation>{layer} gibt seine Höhen in '{unit}' an; diese Einheit ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>{layer} has a CRS in feet, but states no unit for its heights.</source>
      <translation>{layer} hat ein KBS in Fuß, nennt aber keine Einheit für seine Höhen.</translation>
    </message>
    <message>
      <location filename="../core/site/terrain.py" />
      <source>They are taken as metres. If they are feet, set TERRAIN_UNIT to 2.</source>
      <translation>Sie gelten als Meter. Sind es Fuß, setzen Sie TERRAIN_UNIT auf 2.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/copernicus.py" />
      <source>It has no tile {tiles}, and that does not seem to be sea.</source>
      <translation>Er hat keine Kachel {tiles}, und dort scheint kein Meer zu sein.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/copernicus.py" />
      <source>Check the address, or use an elevation model from elsewhere.</source>
      <translation>Prüfen Sie die Adresse, oder verwenden Sie ein Höhenmodell aus anderer Quelle.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/copernicus.py" />
      <source>The terrain tile {tiles} is not public at 30 m, so it has cells of 90 m.</source>
      <translation>Die Geländekachel {tiles} ist mit 30 m nicht öffentlich und hat daher Zellen von 90 m.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/copernicus.py" />
      <source>There is no terrain tile {tiles}, at 30 m or at 90 m. It was taken as sea, at 0 m: check that no land lies there.</source>
      <translation>Es gibt keine Geländekachel {tiles}, weder mit 30 m noch mit 90 m. Sie gilt als Meer auf 0 m: Prüfen Sie, dass dort kein Land liegt.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/extent.py" />
      <source>EXTENT ({extent}) has no area.</source>
      <translation>EXTENT ({extent}) hat keine Fläche.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/extent.py" />
      <source>Draw a box round the site, with some room on every side.</source>
      <translation>Ziehen Sie ein Rechteck um das Gebiet, mit etwas Rand auf jeder Seite.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/extent.py" />
      <source>EXTENT ({extent}) is no place on Earth in its CRS.</source>
      <translation>EXTENT ({extent}) ist in seinem KBS kein Ort auf der Erde.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/extent.py" />
      <source>Give its CRS too, as in 500000,502000,5200000,5202000 [EPSG:32632].</source>
      <translation>Geben Sie auch das KBS an, wie in 500000,502000,5200000,5202000 [EPSG:32632].</translation>
    </message>
    <message>
      <location filename="../core/sitedata/extent.py" />
      <source>EXTENT ({extent}) crosses the 180th meridian.</source>
      <translation>EXTENT ({extent}) quert den 180. Meridian.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/extent.py" />
      <source>Get the data for each side in a run of its own.</source>
      <translation>Holen Sie die Daten für jede Seite in einem eigenen Lauf.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/extent.py" />
      <source>EXTENT is {width:.0f} km by {height:.0f} km; the limit is {most} km a side.</source>
      <translation>EXTENT misst {width:.0f} km mal {height:.0f} km; die Grenze liegt bei {most} km je Seite.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/extent.py" />
      <source>Draw a smaller box round the site. Typed, its order is xmin, xmax, ymin, ymax.</source>
      <translation>Ziehen Sie ein kleineres Rechteck um das Gebiet. Beim Eintippen gilt die Reihenfolge xmin, xmax, ymin, ymax.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/fetch.py" />
      <source>Reading OpenStreetMap…</source>
      <translation>OpenStreetMap wird gelesen…</translation>
    </message>
    <message>
      <location filename="../core/sitedata/fetch.py" />
      <source>Reading land cover…</source>
      <translation>Landbedeckung wird gelesen…</translation>
    </message>
    <message>
      <location filename="../core/sitedata/fetch.py" />
      <source>Reading terrain…</source>
      <translation>Gelände wird gelesen…</translation>
    </message>
    <message>
      <location filename="../core/sitedata/fetch.py" />
      <source>Both OSM_FILE and OVERPASS_URL are given.</source>
      <translation>Sowohl OSM_FILE als auch OVERPASS_URL sind angegeben.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/fetch.py" />
      <source>Leave one of them empty.</source>
      <translation>Lassen Sie eines davon leer.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/fetch.py" />
      <source>No output was asked for, or one that does not exist.</source>
      <translation>Es wurde keine Ausgabe verlangt oder eine, die es nicht gibt.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/fetch.py" />
      <source>Ask for some of {names}.</source>
      <translation>Verlangen Sie einige von {names}.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/fetch.py" />
      <source>There is no source of OpenStreetMap's data for {outputs}.</source>
      <translation>Für {outputs} gibt es keine Quelle für OpenStreetMap-Daten.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/fetch.py" />
      <source>Give an extract as OSM_FILE, or a server as OVERPASS_URL.</source>
      <translation>Geben Sie einen Auszug als OSM_FILE oder einen Server als OVERPASS_URL an.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/files.py" />
      <source>OSM_FILE '{file}' cannot be read: {reason}</source>
      <translation>OSM_FILE '{file}' lässt sich nicht lesen: {reason}</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/files.py" />
      <source>It holds only part of the data, with the remark '{remark}'.</source>
      <translation>Die Datei enthält nur einen Teil der Daten, mit dem Vermerk '{remark}'.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/files.py" />
      <source>Missing buildings would invent links. Download it again.</source>
      <translation>Fehlende Gebäude würden Verbindungen vortäuschen. Laden Sie sie erneut herunter.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/files.py" />
      <source>It is cut short, unsorted, or of another format.</source>
      <translation>Sie ist abgeschnitten, unsortiert oder hat ein anderes Format.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/files.py" />
      <source>Give a whole .osm.pbf or .osm file, or Overpass's JSON.</source>
      <translation>Geben Sie eine vollständige .osm.pbf- oder .osm-Datei an oder JSON von Overpass.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/files.py" />
      <source>OSM_FILE '{file}' has {size} MB; the limit is {most} MB.</source>
      <translation>OSM_FILE '{file}' hat {size} MB; die Grenze liegt bei {most} MB.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/files.py" />
      <source>Take the extract of a smaller region, or cut this one with osmium extract.</source>
      <translation>Nehmen Sie den Auszug einer kleineren Region, oder schneiden Sie diesen mit osmium extract zu.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/files.py" />
      <source>OSM_FILE '{file}' has nothing in the extent.</source>
      <translation>OSM_FILE '{file}' enthält im Ausschnitt nichts.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/files.py" />
      <source>Give an extract that covers the site.</source>
      <translation>Geben Sie einen Auszug an, der das Gebiet abdeckt.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/files.py" />
      <source>OSM_FILE '{file}' covers only {share} of the extent. The rest looks empty.</source>
      <translation>OSM_FILE '{file}' deckt nur {share} des Ausschnitts ab. Der Rest wirkt leer.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/layers.py" />
      <source>Lamp</source>
      <translation>Laterne</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/layers.py" />
      <source>Pole</source>
      <translation>Leitungsmast</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/layers.py" />
      <source>Pylon</source>
      <translation>Hochspannungsmast</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/layers.py" />
      <source>Mast</source>
      <translation>Mast</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/layers.py" />
      <source>Tower</source>
      <translation>Turm</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/layers.py" />
      <source>Water tower</source>
      <translation>Wasserturm</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/layers.py" />
      <source>{output}: the OpenStreetMap data lack part of {count} outlines ({ids}). Each is drawn round the part that there is, or left out if that has no area.</source>
      <translation>{output}: Den OpenStreetMap-Daten fehlt ein Teil von {count} Umrissen ({ids}). Jeder wird um den vorhandenen Teil gezogen oder ausgelassen, wenn dieser keine Fläche hat.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/layers.py" />
      <source>OpenStreetMap shows no building in the extent. If there are some, links through them will be predicted to work.</source>
      <translation>OpenStreetMap zeigt im Ausschnitt kein Gebäude. Falls es welche gibt, werden Verbindungen durch sie hindurch als funktionierend vorhergesagt.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/overpass.py" />
      <source>EXTENT covers {area:.0f} km²; the limit for Overpass is {most} km².</source>
      <translation>EXTENT umfasst {area:.0f} km²; die Grenze für Overpass liegt bei {most} km².</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/overpass.py" />
      <source>Draw a smaller box, or give an extract as OSM_FILE.</source>
      <translation>Ziehen Sie ein kleineres Rechteck, oder geben Sie einen Auszug als OSM_FILE an.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/overpass.py" />
      <source>OpenStreetMap's data come from the cache, which keeps them for a week.</source>
      <translation>Die OpenStreetMap-Daten stammen aus dem Zwischenspeicher, der sie eine Woche behält.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/overpass.py" />
      <source>It sent only part of the data, with the remark '{remark}'.</source>
      <translation>Er hat nur einen Teil der Daten gesendet, mit dem Vermerk '{remark}'.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/overpass.py" />
      <source>Missing buildings would invent links, so nothing was kept. Draw a smaller box, try again later, or give an extract as OSM_FILE.</source>
      <translation>Fehlende Gebäude würden Verbindungen vortäuschen; daher wurde nichts behalten. Ziehen Sie ein kleineres Rechteck, versuchen Sie es später erneut, oder geben Sie einen Auszug als OSM_FILE an.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/overpass.py" />
      <source>Its reply was cut short, or is not Overpass's JSON.</source>
      <translation>Seine Antwort war abgeschnitten oder ist kein JSON von Overpass.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/overpass.py" />
      <source>Waiting {seconds} s, as the Overpass server asked.</source>
      <translation>{seconds} s Pause, wie vom Overpass-Server verlangt.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/overpass.py" />
      <source>Try again later, or give an extract as OSM_FILE.</source>
      <translation>Versuchen Sie es später erneut, oder geben Sie einen Auszug als OSM_FILE an.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/overpass.py" />
      <source>It has had too many requests (HTTP 429), and wants a pause of {seconds} s.</source>
      <translation>Er hat zu viele Anfragen erhalten (HTTP 429) und verlangt eine Pause von {seconds} s.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/osm/overpass.py" />
      <source>It is too busy (HTTP 504).</source>
      <translation>Er ist überlastet (HTTP 504).</translation>
    </message>
    <message>
      <location filename="../core/sitedata/remote_file.py" />
      <source>{file} is damaged, has just changed, or is no GeoTIFF.</source>
      <translation>{file} ist beschädigt, hat sich gerade geändert oder ist kein GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/remote_file.py" />
      <source>Its reply was cut short.</source>
      <translation>Seine Antwort war abgeschnitten.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/sources.py" />
      <source>The public Overpass server, {url}, is run by volunteers for OpenStreetMap's mappers. Its rules: under 10,000 requests and 1 GB a day, one request at a time, and a pause of 30 s when it asks for one. It is not meant to serve other programs, and commercial users should go elsewhere: to a file, or to a server of their own or a paid one.</source>
      <translation>Den öffentlichen Overpass-Server, {url}, betreiben Freiwillige für die Mitwirkenden von OpenStreetMap. Seine Regeln: unter 10.000 Anfragen und 1 GB am Tag, eine Anfrage zur selben Zeit und 30 s Pause, wenn er eine verlangt. Er ist nicht dafür gedacht, andere Programme zu bedienen, und gewerbliche Nutzer sollen ausweichen: auf eine Datei, einen eigenen oder einen bezahlten Server.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/web.py" />
      <source>The server of {setting} ({host}) failed: {what}</source>
      <translation>Der Server von {setting} ({host}) hat versagt: {what}</translation>
    </message>
    <message>
      <location filename="../core/sitedata/web.py" />
      <source>Check the address, your connection and your proxy, or try again later.</source>
      <translation>Prüfen Sie Adresse, Verbindung und Proxy, oder versuchen Sie es später erneut.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/web.py" />
      <source>It did not answer in time.</source>
      <translation>Er hat nicht rechtzeitig geantwortet.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/web.py" />
      <source>Its reply is over {most} MB.</source>
      <translation>Seine Antwort ist größer als {most} MB.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/web.py" />
      <source>Draw a smaller box round the site.</source>
      <translation>Ziehen Sie ein kleineres Rechteck um das Gebiet.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/web.py" />
      <source>{setting} is '{value}', which is no web address.</source>
      <translation>{setting} ist '{value}', was keine Webadresse ist.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/web.py" />
      <source>Give one that starts with https:// or http://.</source>
      <translation>Geben Sie eine an, die mit https:// oder http:// beginnt.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/web.py" />
      <source>{setting} leads to {host}, but {variable} forbids other computers.</source>
      <translation>{setting} führt zu {host}, doch {variable} verbietet andere Rechner.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/web.py" />
      <source>Give a server on this computer, or unset that environment variable.</source>
      <translation>Geben Sie einen Server auf diesem Rechner an, oder entfernen Sie diese Umgebungsvariable.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/worldcover.py" />
      <source>It has no tile {tiles}.</source>
      <translation>Er hat keine Kachel {tiles}.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/worldcover.py" />
      <source>There is no land cover on the open sea or south of 60° S: leave LAND_COVER out. Elsewhere, check the address.</source>
      <translation>Auf offener See und südlich von 60° S gibt es keine Landbedeckung: Lassen Sie LAND_COVER weg. Prüfen Sie andernorts die Adresse.</translation>
    </message>
    <message>
      <location filename="../core/sitedata/worldcover.py" />
      <source>There is no land cover tile {tiles}, so SURROUNDINGS applies there.</source>
      <translation>Es gibt keine Landbedeckungskachel {tiles}; dort gilt daher SURROUNDINGS.</translation>
    </message>
    <message>
      <location filename="../core/support/errors.py" />
      <source>The run was cancelled.</source>
      <translation>Der Lauf wurde abgebrochen.</translation>
    </message>
    <message>
      <location filename="../core/support/errors.py" />
      <source>Earlier results are unchanged.</source>
      <translation>Frühere Ergebnisse sind unverändert.</translation>
    </message>
    <message>
      <location filename="../core/support/ranges.py" />
      <source>Give a number, {least} or more.</source>
      <translation>Geben Sie eine Zahl ab {least} an.</translation>
    </message>
    <message>
      <location filename="../core/support/ranges.py" />
      <source>Give a whole number, {least} or more.</source>
      <translation>Geben Sie eine ganze Zahl ab {least} an.</translation>
    </message>
    <message>
      <location filename="../core/support/ranges.py" />
      <source>Give a number from {least} to {most}.</source>
      <translation>Geben Sie eine Zahl von {least} bis {most} an.</translation>
    </message>
    <message>
      <location filename="../core/support/ranges.py" />
      <source>Give a whole number from {least} to {most}.</source>
      <translation>Geben Sie eine ganze Zahl von {least} bis {most} an.</translation>
    </message>
    <message>
      <location filename="../core/support/ranges.py" />
      <source>Give a number above zero.</source>
      <translation>Geben Sie eine Zahl über null an.</translation>
    </message>
    <message>
      <location filename="../core/support/warnings.py" />
      <source>Warning: {text}</source>
      <translation>Warnung: {text}</translation>
    </message>
    <message>
      <location filename="../core/support/wording.py" />
      <source>{names} and {count} more</source>
      <translation>{names} und {count} weitere</translation>
    </message>
    <message>
      <location filename="../core/survey/apply.py" />
      <source>Give a share from 0 to 1, such as 0.9.</source>
      <translation>Geben Sie einen Anteil von 0 bis 1 an, etwa 0.9.</translation>
    </message>
    <message>
      <location filename="../core/survey/calibration/calibrate.py" />
      <source>LINK_MODEL 0 predicts no loss, so it cannot be calibrated.</source>
      <translation>LINK_MODEL 0 sagt keine Dämpfung vorher und lässt sich daher nicht kalibrieren.</translation>
    </message>
    <message>
      <location filename="../core/survey/calibration/calibrate.py" />
      <source>Set LINK_MODEL to 1 or 2.</source>
      <translation>Setzen Sie LINK_MODEL auf 1 oder 2.</translation>
    </message>
    <message>
      <location filename="../core/survey/calibration/doubts.py" />
      <source>{layer} was logged at {logged} MHz, but the radio is set to {given} MHz. Set RADIO and FREQUENCY to those of the survey.</source>
      <translation>{layer} wurde bei {logged} MHz aufgezeichnet, das Funkmodul steht aber auf {given} MHz. Setzen Sie RADIO und FREQUENCY auf die der Feldmessung.</translation>
    </message>
    <message>
      <location filename="../core/survey/calibration/doubts.py" />
      <source>{count} readings of {layer} are far below the radio's sensitivity of {least:g} dBm, so another radio took them. Set RADIO to that of the survey.</source>
      <translation>{count} Messwerte in {layer} liegen weit unter der Empfindlichkeit des Funkmoduls von {least:g} dBm, stammen also von einem anderen. Setzen Sie RADIO auf das der Messung.</translation>
    </message>
    <message>
      <location filename="../core/survey/calibration/doubts.py" />
      <source>Readings left out because both ends are on one spot: {count}.</source>
      <translation>Messwerte, die ausgelassen wurden, weil beide Enden am selben Ort liegen: {count}.</translation>
    </message>
    <message>
      <location filename="../core/survey/calibration/doubts.py" />
      <source>Readings left out because the model lets no signal past obstacles without a height: {count}. Set OBSTACLE_HEIGHT.</source>
      <translation>Messwerte, die ausgelassen wurden, weil das Modell an Hindernissen ohne Höhe kein Signal vorbeilässt: {count}. Setzen Sie OBSTACLE_HEIGHT.</translation>
    </message>
    <message>
      <location filename="../core/survey/calibration/doubts.py" />
      <source>The measured losses differ from the predicted ones by {shift} dB on average. Check RADIO, TX_POWER, the gains and the heights: a fault in them is fitted into the loss.</source>
      <translation>Die gemessenen Dämpfungen weichen im Mittel um {shift} dB von den vorhergesagten ab. Prüfen Sie RADIO, TX_POWER, die Gewinne und die Höhen: Ein Fehler darin geht in die angepasste Dämpfung ein.</translation>
    </message>
    <message>
      <location filename="../core/survey/calibration/doubts.py" />
      <source>The fitted slope is {slope}, below free space's 2, so far links may look better than they are. Check for an RSSI that stops at the noise floor, and for missing silences.</source>
      <translation>Die angepasste Steigung ist {slope} und liegt unter der 2 des freien Raums; weite Verbindungen können daher besser aussehen, als sie sind. Prüfen Sie, ob der RSSI am Rauschpegel stehen bleibt und ob Zeilen ohne Empfang fehlen.</translation>
    </message>
    <message>
      <location filename="../core/survey/calibration/doubts.py" />
      <source>The readings show little of the loss that the terrain or the buildings should cause, so the fit discounts it. Check their heights, and measure links that pass behind them.</source>
      <translation>Die Messwerte zeigen wenig von dem Verlust, den Gelände oder Gebäude verursachen sollten; die Anpassung gewichtet ihn daher geringer. Prüfen Sie deren Höhen, und messen Sie Verbindungen, die dahinter verlaufen.</translation>
    </message>
    <message>
      <location filename="../core/survey/calibration/doubts.py" />
      <source>{share} % of the readings are near the radio's sensitivity, and no row says where nothing was heard, so far links may look better than they are. Add such rows, with a pdr of 0.</source>
      <translation>{share} % der Messwerte liegen nahe der Empfindlichkeit des Funkmoduls, und keine Zeile sagt, wo nichts empfangen wurde; weite Verbindungen können daher besser wirken, als sie sind. Ergänzen Sie solche Zeilen, mit einer pdr von 0.</translation>
    </message>
    <message>
      <location filename="../core/survey/calibration/surveyed_site.py" />
      <source>{layer} has longitudes and latitudes, but the nodes have no CRS.</source>
      <translation>{layer} hat Längen und Breiten, die Knoten haben aber kein KBS.</translation>
    </message>
    <message>
      <location filename="../core/survey/calibration/surveyed_site.py" />
      <source>Set the CRS of the node layers.</source>
      <translation>Setzen Sie das KBS der Knotenlayer.</translation>
    </message>
    <message>
      <location filename="../core/survey/calibration/surveyed_site.py" />
      <source>Row {row} of {layer}, at latitude {latitude:g} and longitude {longitude:g}, lies {gap} km from the nodes.</source>
      <translation>Zeile {row} von {layer}, bei Breite {latitude:g} und Länge {longitude:g}, liegt {gap} km von den Knoten entfernt.</translation>
    </message>
    <message>
      <location filename="../core/survey/calibration/surveyed_site.py" />
      <source>Check that latitude and longitude are not swapped, or remove the row.</source>
      <translation>Prüfen Sie, ob Breite und Länge vertauscht sind, oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../core/survey/calibration/surveyed_site.py" />
      <source>the sender of row {row}</source>
      <translation>der Sender in Zeile {row}</translation>
    </message>
    <message>
      <location filename="../core/survey/calibration/surveyed_site.py" />
      <source>the receiver of row {row}</source>
      <translation>der Empfänger in Zeile {row}</translation>
    </message>
    <message>
      <location filename="../core/survey/calibration/surveyed_site.py" />
      <source>{setting} differs by node. Ends that are no node take the middle value.</source>
      <translation>{setting} ist je Knoten verschieden. Enden, die kein Knoten sind, erhalten den mittleren Wert.</translation>
    </message>
    <message>
      <location filename="../core/survey/header.py" />
      <source>{layer} is empty.</source>
      <translation>{layer} ist leer.</translation>
    </message>
    <message>
      <location filename="../core/survey/header.py" />
      <source>A survey has a header, then a row for each measurement.</source>
      <translation>Eine Feldmessung hat eine Kopfzeile und dann eine Zeile je Messung.</translation>
    </message>
    <message>
      <location filename="../core/survey/header.py" />
      <source>{layer} has no column with a usual name for {setting}.</source>
      <translation>{layer} hat keine Spalte mit einem üblichen Namen für {setting}.</translation>
    </message>
    <message>
      <location filename="../core/survey/header.py" />
      <source>Set {setting} to one of: {fields}.</source>
      <translation>Setzen Sie {setting} auf eines dieser Felder: {fields}.</translation>
    </message>
    <message>
      <location filename="../core/survey/header.py" />
      <source>Several columns of {layer} could be {setting}: {fields}.</source>
      <translation>Mehrere Spalten von {layer} kommen für {setting} in Frage: {fields}.</translation>
    </message>
    <message>
      <location filename="../core/survey/header.py" />
      <source>Give each column its own name, and set {setting}.</source>
      <translation>Geben Sie jeder Spalte einen eigenen Namen, und setzen Sie {setting}.</translation>
    </message>
    <message>
      <location filename="../core/survey/header.py" />
      <source>Two of {settings} name the same column.</source>
      <translation>Zwei der Angaben {settings} nennen dieselbe Spalte.</translation>
    </message>
    <message>
      <location filename="../core/survey/header.py" />
      <source>Choose a different column for each.</source>
      <translation>Wählen Sie für jede eine andere Spalte.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/ends.py" />
      <source>Rows of {layer} left out because an end is no node and has no usable position: {count} (rows {rows}).</source>
      <translation>Zeilen von {layer}, die ausgelassen wurden, weil ein Ende kein Knoten ist und keine brauchbare Position hat: {count} (Zeilen {rows}).</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/ends.py" />
      <source>No node has these names or numbers: {names}.</source>
      <translation>Kein Knoten hat diese Namen oder Nummern: {names}.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/ends.py" />
      <source>FIXED_END is '{name}', which is not the name of one node.</source>
      <translation>FIXED_END ist '{name}', was nicht der Name genau eines Knotens ist.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/ends.py" />
      <source>Give one of: {names}.</source>
      <translation>Geben Sie einen von diesen an: {names}.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/ends.py" />
      <source>Give the layer that holds it, such as BASES.</source>
      <translation>Geben Sie den Layer an, der ihn enthält, etwa BASES.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/ends.py" />
      <source>No row of {layer} has a position or a node for both of its ends.</source>
      <translation>Keine Zeile von {layer} hat für beide Enden eine Position oder einen Knoten.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/ends.py" />
      <source>{layer} gives no position for the sender, and names no node for it.</source>
      <translation>{layer} gibt für den Sender keine Position an und nennt keinen Knoten dafür.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/ends.py" />
      <source>{layer} gives no position for the receiver, and names no node for it.</source>
      <translation>{layer} gibt für den Empfänger keine Position an und nennt keinen Knoten dafür.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/ends.py" />
      <source>It names: {names}.</source>
      <translation>Genannt werden: {names}.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/ends.py" />
      <source>Give the layers that hold its nodes, set FIXED_END to the node that wrote the log, or add the columns from_lon, from_lat, to_lon and to_lat (or x and y, with TABLE_CRS).</source>
      <translation>Geben Sie die Layer mit diesen Knoten an, setzen Sie FIXED_END auf den Knoten, der das Protokoll schrieb, oder ergänzen Sie die Spalten from_lon, from_lat, to_lon und to_lat (oder x und y, mit TABLE_CRS).</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/ends.py" />
      <source>The nodes are: {names}.</source>
      <translation>Die Knoten sind: {names}.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/levels.py" />
      <source>{layer} has no column for levels: none for loss, RSSI or SNR.</source>
      <translation>{layer} hat keine Spalte für Pegel: keine für Dämpfung, RSSI oder SNR.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/levels.py" />
      <source>Call the column 'loss' or 'rssi', or set RSSI_FIELD to one of: {fields}.</source>
      <translation>Nennen Sie die Spalte 'loss' oder 'rssi', oder setzen Sie RSSI_FIELD auf eine von diesen: {fields}.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/levels.py" />
      <source>Give dB, such as 110, or nothing.</source>
      <translation>Geben Sie dB an, etwa 110, oder nichts.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/levels.py" />
      <source>Give dBm: 25 mW is 14 dBm.</source>
      <translation>Geben Sie dBm an: 25 mW sind 14 dBm.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/levels.py" />
      <source>Give dB, such as -7.5, or nothing.</source>
      <translation>Geben Sie dB an, etwa -7,5, oder nichts.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/levels.py" />
      <source>Rows whose negative SNR was added to their RSSI, as a LoRa gateway's needs: {count}. If your logger has done that, call the column 'signal_rssi'.</source>
      <translation>Zeilen, deren negatives SNR zum RSSI addiert wurde, wie es bei einem LoRa-Gateway nötig ist: {count}. Wenn Ihr Logger das schon getan hat, nennen Sie die Spalte 'signal_rssi'.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/levels.py" />
      <source>{layer} has SNR but no RSSI. Levels assume a noise floor of {noise} dBm: a bandwidth of {width} kHz, a noise figure of {figure} dB and no local noise. For another bandwidth, add a column 'bandwidth'.</source>
      <translation>{layer} hat SNR, aber kein RSSI. Die Pegel setzen ein Grundrauschen von {noise} dBm voraus: eine Bandbreite von {width} kHz, eine Rauschzahl von {figure} dB und kein örtliches Rauschen. Für eine andere Bandbreite ergänzen Sie eine Spalte 'bandwidth'.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/levels.py" />
      <source>{layer} has no 'hop start', so it cannot show which packets were relayed. All are taken as direct; a relayed one makes its path look better than it is.</source>
      <translation>{layer} hat kein 'hop start' und zeigt daher nicht, welche Pakete weitergeleitet wurden. Alle gelten als direkt; ein weitergeleitetes lässt seinen Pfad besser wirken, als er ist.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/log.py" />
      <source>Give degrees from -90 to 90.</source>
      <translation>Geben Sie Grad von -90 bis 90 an.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/log.py" />
      <source>Give metres above the ground, zero or more.</source>
      <translation>Geben Sie Meter über dem Boden an, null oder mehr.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/uplinks.py" />
      <source>{layer} holds no uplinks, and so no levels: no RSSI and no SNR.</source>
      <translation>{layer} enthält keine Uplinks und damit keine Pegel: kein RSSI und kein SNR.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/uplinks.py" />
      <source>Export uplinks from The Things Stack, ChirpStack or TTN Mapper. Link quality (LQI), as in a Zigbee map, is no level.</source>
      <translation>Exportieren Sie Uplinks aus The Things Stack, ChirpStack oder TTN Mapper. Die Verbindungsgüte (LQI), wie in einer Zigbee-Karte, ist kein Pegel.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/uplinks.py" />
      <source>The JSON that begins in line {line} of {layer} is damaged or cut short.</source>
      <translation>Das JSON, das in Zeile {line} von {layer} beginnt, ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
      <location filename="../core/survey/logs/uplinks.py" />
      <source>Take it out, or export the log again.</source>
      <translation>Entfernen Sie es, oder exportieren Sie das Protokoll erneut.</translation>
    </message>
    <message>
      <location filename="../core/survey/names.py" />
      <source>Several nodes have each of these names; use their node numbers: {names}.</source>
      <translation>Diese Namen gehören jeweils zu mehreren Knoten; verwenden Sie deren Knotennummern: {names}.</translation>
    </message>
    <message>
      <location filename="../core/survey/names.py" />
      <source>Several nodes have each of these values of SURVEY_KEY: {names}.</source>
      <translation>Diese Werte von SURVEY_KEY gehören jeweils zu mehreren Knoten: {names}.</translation>
    </message>
    <message>
      <location filename="../core/survey/names.py" />
      <source>No node has the survey's numbers for a name, so they were read as node numbers: {matches}. If they are your own ids, set SURVEY_KEY to the field that holds them. If not, set it to 'node'.</source>
      <translation>Kein Knoten hat die Zahlen der Feldmessung als Namen; sie wurden daher als Knotennummern gelesen: {matches}. Wenn es Ihre eigenen Kennungen sind, setzen Sie SURVEY_KEY auf das Feld, das sie enthält. Andernfalls setzen Sie es auf 'node'.</translation>
    </message>
    <message>
      <location filename="../core/survey/readings.py" />
      <source>Rows without a delivery decide no link: {rows}. Write 0 where nothing arrived.</source>
      <translation>Zeilen ohne Zustellrate entscheiden über keine Verbindung: {rows}. Schreiben Sie 0, wo nichts ankam.</translation>
    </message>
    <message>
      <location filename="../core/survey/readings.py" />
      <source>{layer} holds no delivery and no RSSI.</source>
      <translation>{layer} enthält weder Zustellraten noch RSSI.</translation>
    </message>
    <message>
      <location filename="../core/survey/readings.py" />
      <source>Fill in the measurements, or check PDR_FIELD and RSSI_FIELD.</source>
      <translation>Tragen Sie die Messwerte ein, oder prüfen Sie PDR_FIELD und RSSI_FIELD.</translation>
    </message>
    <message>
      <location filename="../core/survey/readings.py" />
      <source>No row of {layer} matches two nodes. Its rows: {rows}.</source>
      <translation>Keine Zeile von {layer} passt zu zwei Knoten. Die Zeilen: {rows}.</translation>
    </message>
    <message>
      <location filename="../core/survey/readings.py" />
      <source>Check FROM_FIELD, TO_FIELD and SURVEY_KEY. The rows must hold a node's own name, such as {names}, or its node number. 'Calibrate' reads logs with places.</source>
      <translation>Prüfen Sie FROM_FIELD, TO_FIELD und SURVEY_KEY. Die Zeilen müssen den Namen eines Knotens enthalten, etwa {names}, oder seine Knotennummer. 'Kalibrieren' liest Protokolle mit Orten.</translation>
    </message>
    <message>
      <location filename="../core/survey/readings.py" />
      <source>Rows of {layer} that match no two nodes and were left out ({count}): {rows}.</source>
      <translation>Zeilen von {layer}, die nicht zu zwei Knoten passen und ausgelassen wurden ({count}): {rows}.</translation>
    </message>
    <message>
      <location filename="../core/survey/sheet.py" />
      <source>Other rows hold fractions. Give all from 0 to 1, or write each with %.</source>
      <translation>Andere Zeilen enthalten Anteile. Geben Sie alle von 0 bis 1 an, oder schreiben Sie jeden Wert mit %.</translation>
    </message>
    <message>
      <location filename="../core/survey/sheet.py" />
      <source>Deliveries are in percent, so these rows deliver 1 % or less: {rows}.</source>
      <translation>Die Zustellraten stehen in Prozent; diese Zeilen stellen also höchstens 1 % zu: {rows}.</translation>
    </message>
    <message>
      <location filename="../core/survey/sheet.py" />
      <source>Give 0 to 1, or 0 to 100 %.</source>
      <translation>Geben Sie 0 bis 1 oder 0 bis 100 % an.</translation>
    </message>
    <message>
      <location filename="../core/survey/sheet.py" />
      <source>Rows of {layer} whose RSSI of 0 is taken as no reading: {count}. If nothing arrived there, give them a pdr of 0.</source>
      <translation>Zeilen in {layer}, deren RSSI von 0 als fehlender Messwert gilt: {count}. Kam dort nichts an, geben Sie ihnen eine pdr von 0.</translation>
    </message>
    <message>
      <location filename="../core/survey/sheet.py" />
      <source>Give dBm, such as -71. Where nothing arrived, write a pdr of 0.</source>
      <translation>Geben Sie dBm an, etwa -71. Wo nichts ankam, tragen Sie eine pdr von 0 ein.</translation>
    </message>
    <message>
      <location filename="../core/survey/sheet.py" />
      <source>Relayed packets in {layer}, which were left out: {count} of {total}.</source>
      <translation>Weitergeleitete Pakete in {layer}, die ausgelassen wurden: {count} von {total}.</translation>
    </message>
    <message>
      <location filename="../core/survey/sheet.py" />
      <source>Row {row} of {layer}, column '{field}': {problem}</source>
      <translation>Zeile {row} von {layer}, Spalte '{field}': {problem}</translation>
    </message>
    <message>
      <location filename="../core/survey/summary.py" />
      <source>Measured pairs: {measured}. Predicted links confirmed: {confirmed}; removed: {removed}. Links added: {added}. Links now: {links}.</source>
      <translation>Gemessene Paare: {measured}. Vorhergesagte Verbindungen bestätigt: {confirmed}; entfernt: {removed}. Neue Verbindungen: {added}. Verbindungen jetzt: {links}.</translation>
    </message>
    <message>
      <location filename="../core/survey/summary.py" />
      <source>Pairs measured in one direction only, which then decides: {count}.</source>
      <translation>Paare, die nur in einer Richtung gemessen wurden, die dann entscheidet: {count}.</translation>
    </message>
    <message>
      <location filename="../core/survey/summary.py" />
      <source>No path loss was fitted. That takes RSSI_FIELD, and three links or more of known and different lengths.</source>
      <translation>Es wurde kein Pfadverlust angepasst. Dazu braucht es RSSI_FIELD und mindestens drei Verbindungen bekannter und verschiedener Länge.</translation>
    </message>
    <message>
      <location filename="../core/survey/summary.py" />
      <source>Of {count} predicted links that were measured, {confirmed} work, where their chances promised {expected}. Unmeasured links are then less sure than stated. Check the test radios, or run 'Calibrate' and build the links again.</source>
      <translation>Von {count} gemessenen vorhergesagten Verbindungen funktionieren {confirmed}, nach ihren Wahrscheinlichkeiten wären es {expected}. Ungemessene Verbindungen sind also weniger sicher als angegeben. Prüfen Sie die Testgeräte, oder führen Sie 'Kalibrieren' aus und berechnen Sie die Verbindungen neu.</translation>
    </message>
    <message>
      <location filename="../core/survey/summary.py" />
      <source>The exponent is uncertain by ±{error}. Measure more links, short and long.</source>
      <translation>Der Exponent ist um ±{error} unsicher. Messen Sie mehr Verbindungen, kurze und lange.</translation>
    </message>
    <message>
      <location filename="../core/survey/summary.py" />
      <source>The fitted exponent is below free space's 2. Weak links that were never heard, or antennas that differ, can flatten a fit like this.</source>
      <translation>Der angepasste Exponent liegt unter der 2 des Freiraums. Schwache Verbindungen, die nie empfangen wurden, oder ungleiche Antennen können eine Anpassung so abflachen.</translation>
    </message>
    <message>
      <location filename="../core/survey/summary.py" />
      <source>Fitted to {count} one-way links: path-loss exponent {exponent}, shadowing {shadowing} dB, and {rssi} dBm at 1 m.</source>
      <translation>Angepasst an {count} gerichtete Verbindungen: Pfadverlustexponent {exponent}, Abschattung {shadowing} dB und {rssi} dBm in 1 m Abstand.</translation>
    </message>
    <message>
      <location filename="../core/survey/summary.py" />
      <source>That exponent includes the buildings and hills on the measured links, so it is no setting for a link model. To predict other links from this survey, run 'Calibrate' (relayplan:calibrate) with your site's layers, RADIO {radio} and {frequency} MHz.</source>
      <translation>Dieser Exponent enthält die Gebäude und Hügel auf den gemessenen Verbindungen und taugt daher nicht als Einstellung einer Berechnung. Um aus dieser Feldmessung andere Verbindungen vorherzusagen, führen Sie 'Kalibrieren' (relayplan:calibrate) mit den Layern Ihres Gebiets, RADIO {radio} und {frequency} MHz aus.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>over {count} years</source>
      <translation>über {count} Jahre</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>{count} years</source>
      <translation>{count} Jahre</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>{count} days</source>
      <translation>{count} Tage</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>{count} hours</source>
      <translation>{count} Stunden</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>{choice}: {frequency} MHz, {modem}, {power} dBm, a sensitivity of {sensitivity} dBm and a hop limit of {hops}. A packet of {bytes} bytes is on the air for {airtime} ms.</source>
      <translation>{choice}: {frequency} MHz, {modem}, {power} dBm, eine Empfindlichkeit von {sensitivity} dBm und ein Hop-Limit von {hops}. Ein Paket von {bytes} Bytes wird {airtime} ms lang gesendet.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>Meshtastic's own hop limit counts repeats: its usual 3 is MAX_HOPS 4, 7 is 8.</source>
      <translation>Das Hop-Limit von Meshtastic zählt Wiederholungen: Die üblichen 3 sind MAX_HOPS 4, 7 sind 8.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>The rule of three counts neighbours, not routes: it is MIN_NEIGHBOURS 3.</source>
      <translation>Die Dreierregel zählt Nachbarn, nicht Routen: Sie entspricht MIN_NEIGHBOURS 3.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>MeshCore's default duty cycle is 50 %; Meshtastic keeps to 10 % in this band.</source>
      <translation>Der vorgegebene Sendezeitanteil von MeshCore ist 50 %; Meshtastic hält in diesem Band 10 % ein.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>Every relay repeats what it hears, so routes have no load and there are no capacities. 'Check the technology's rules' gives the channel's use at each node.</source>
      <translation>Jedes Relais wiederholt, was es empfängt; Routen haben daher keine Last, und es gibt keine Kapazitäten. 'Regeln der Technik prüfen' nennt die Kanalbelegung an jedem Knoten.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>Sensors talk straight to a gateway, so nothing forwards and relays carry none.</source>
      <translation>Sensoren funken direkt zu einem Gateway; nichts leitet weiter, und Relais tragen keinen.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>Other sensors that a sensor can carry: {most}, {why}.</source>
      <translation>Andere Sensoren, die ein Sensor tragen kann: {most}, {why}.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>Sensors that a relay can carry: {most}, {why}.</source>
      <translation>Sensoren, die ein Relais tragen kann: {most}, {why}.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>Sensors that a gateway can take: {most}, {why}.</source>
      <translation>Sensoren, die ein Gateway aufnehmen kann: {most}, {why}.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>A capacity counts all the sensors behind a relay, not only its own children. Without RELAY_CAPACITY a plan may be cheaper and still keep the rules.</source>
      <translation>Eine Kapazität zählt alle Sensoren hinter einem Relais, nicht nur seine eigenen Kinder. Ohne RELAY_CAPACITY kann ein Plan günstiger sein und die Regeln dennoch einhalten.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>set by the protocol or its makers</source>
      <translation>bestimmt durch das Protokoll oder seine Hersteller</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>set by its table of children</source>
      <translation>bestimmt durch seine Kindertabelle</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>set by the duty cycle of {duty}</source>
      <translation>bestimmt durch den Sendezeitanteil von {duty}</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>set by its battery</source>
      <translation>bestimmt durch seine Batterie</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>set by the time that each packet takes</source>
      <translation>bestimmt durch die Dauer jedes Pakets</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>A sensor that carries no other lasts {life}, counting its radio alone.</source>
      <translation>Ein Sensor, der keinen anderen trägt, hält {life}, nur sein Funkmodul gerechnet.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>A sensor that forwards must always listen, which empties its battery in {life}. So sensors are end devices that sleep and forward nothing: set them up that way.</source>
      <translation>Ein weiterleitender Sensor muss ständig empfangen; seine Batterie hält dann nur {life}. Sensoren sind daher Endgeräte, die schlafen und nichts weiterleiten: Richten Sie sie so ein.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>A relay listens only {share} of the time, so an idle one lasts {life}.</source>
      <translation>Ein Relais empfängt nur {share} der Zeit; ein unbelastetes hält daher {life}.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>A sensor's own packets take {duty} of the time, where the duty cycle is {allowed}. Raise REPORT_INTERVAL to {least} s, or send shorter or faster packets.</source>
      <translation>Die eigenen Pakete eines Sensors brauchen {duty} der Zeit, bei einem erlaubten Sendezeitanteil von {allowed}. Erhöhen Sie REPORT_INTERVAL auf {least} s, oder senden Sie kürzere oder schnellere Pakete.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>A sensor that must wake a relay lasts {life}, short of {wanted}.</source>
      <translation>Ein Sensor, der ein Relais wecken muss, hält {life}, weniger als {wanted}.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>A sensor lasts {life} on its own packets alone, short of {wanted}.</source>
      <translation>Ein Sensor hält schon mit seinen eigenen Paketen nur {life}, weniger als {wanted}.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>Raise SENSOR_BATTERY or REPORT_INTERVAL, or lower LIFETIME.</source>
      <translation>Erhöhen Sie SENSOR_BATTERY oder REPORT_INTERVAL, oder verringern Sie LIFETIME.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>RELAY_CAPACITY is 0, {why}: one sensor's packets are too many for a relay. Raise REPORT_INTERVAL, or send shorter or faster packets.</source>
      <translation>RELAY_CAPACITY ist 0, {why}: Die Pakete eines Sensors sind für ein Relais schon zu viele. Erhöhen Sie REPORT_INTERVAL, oder senden Sie kürzere oder schnellere Pakete.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>A {technology} relay must always listen, which empties its battery in {life}, short of {wanted}. So RELAY_CAPACITY is 0. Give relays mains or solar power and leave RELAY_BATTERY empty, or choose WirelessHART or LoRaWAN with relays, which sleep.</source>
      <translation>Ein Relais für {technology} muss ständig empfangen; seine Batterie hält dann {life}, weniger als {wanted}. RELAY_CAPACITY ist daher 0. Versorgen Sie Relais mit Netz- oder Solarstrom und lassen Sie RELAY_BATTERY leer, oder wählen Sie WirelessHART oder LoRaWAN mit Relais, die schlafen.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>With one sensor to carry, a relay's battery lasts {life}, short of {wanted}. So RELAY_CAPACITY is 0. Raise RELAY_BATTERY or REPORT_INTERVAL, or lower LIFETIME.</source>
      <translation>Mit einem Sensor als Last hält die Batterie eines Relais {life}, weniger als {wanted}. RELAY_CAPACITY ist daher 0. Erhöhen Sie RELAY_BATTERY oder REPORT_INTERVAL, oder verringern Sie LIFETIME.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>PAYLOAD_BYTES is {bytes}, but the headers of {technology} alone take about {header}. Add them to the length of your data.</source>
      <translation>PAYLOAD_BYTES ist {bytes}, doch allein die Header von {technology} brauchen etwa {header}. Rechnen Sie sie zur Länge Ihrer Daten hinzu.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>LoRaWAN devices send with CODING_RATE 5, unless they were altered.</source>
      <translation>LoRaWAN-Geräte senden mit CODING_RATE 5, sofern sie nicht verändert wurden.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>A relay adds {more} bytes to a packet, which passes the {most} allowed at {modem}. Shorten the packets, or see that relays reach their gateway at a faster rate.</source>
      <translation>Ein Relais fügt einem Paket {more} Bytes hinzu, womit es die bei {modem} erlaubten {most} überschreitet. Kürzen Sie die Pakete, oder sorgen Sie dafür, dass Relais ihr Gateway mit einer schnelleren Rate erreichen.</translation>
    </message>
    <message>
      <location filename="../core/technology/advice.py" />
      <source>A relay is woken at {channel} by default, which needs {deaf} dB more than the packets. Keep that much more FADE_MARGIN on the links from sensors to relays.</source>
      <translation>Ein Relais wird standardmäßig mit {channel} geweckt, was {deaf} dB mehr braucht als die Pakete. Halten Sie auf den Verbindungen von Sensoren zu Relais so viel mehr FADE_MARGIN ein.</translation>
    </message>
    <message>
      <location filename="../core/technology/deployment.py" />
      <source>Choose among {options}.</source>
      <translation>Wählen Sie unter {options}.</translation>
    </message>
    <message>
      <location filename="../core/technology/deployment.py" />
      <source>{setting} is {value}, but {technology} has no such setting.</source>
      <translation>{setting} ist {value}, doch {technology} hat keine solche Einstellung.</translation>
    </message>
    <message>
      <location filename="../core/technology/deployment.py" />
      <source>Leave it empty, or choose a technology that uses LoRa: {options}.</source>
      <translation>Lassen Sie es leer, oder wählen Sie eine Technik, die LoRa verwendet: {options}.</translation>
    </message>
    <message>
      <location filename="../core/technology/deployment.py" />
      <source>Give 5, 6, 7 or 8, for the rates 4/5 to 4/8.</source>
      <translation>Geben Sie 5, 6, 7 oder 8 an, für die Raten 4/5 bis 4/8.</translation>
    </message>
    <message>
      <location filename="../core/technology/deployment.py" />
      <source>{choice} has no SPREADING_FACTOR {factor} at BANDWIDTH {width} kHz.</source>
      <translation>{choice} hat keinen SPREADING_FACTOR {factor} bei BANDWIDTH {width} kHz.</translation>
    </message>
    <message>
      <location filename="../core/technology/deployment.py" />
      <source>Only Meshtastic has this setting. Leave it empty.</source>
      <translation>Nur Meshtastic hat diese Einstellung. Lassen Sie sie leer.</translation>
    </message>
    <message>
      <location filename="../core/technology/deployment.py" />
      <source>Give 1 to {most} bytes.</source>
      <translation>Geben Sie 1 bis {most} Bytes an.</translation>
    </message>
    <message>
      <location filename="../core/technology/deployment.py" />
      <source>Give 1 to {most} bytes, or choose among {options}.</source>
      <translation>Geben Sie 1 bis {most} Bytes an, oder wählen Sie unter {options}.</translation>
    </message>
    <message>
      <location filename="../core/technology/deployment.py" />
      <source>PAYLOAD_BYTES is {bytes}, more than {choice} sends at {modem}.</source>
      <translation>PAYLOAD_BYTES ist {bytes}, mehr als {choice} bei {modem} sendet.</translation>
    </message>
    <message>
      <location filename="../core/technology/deployment.py" />
      <source>{technology} has updates every {options} s, or slower ones.</source>
      <translation>{technology} aktualisiert alle {options} s oder seltener.</translation>
    </message>
    <message>
      <location filename="../core/technology/hop_bound.py" />
      <source>Even {hops} hops meet the target, so the search stopped there.</source>
      <translation>Selbst {hops} Hops erreichen das Ziel; die Suche endete daher dort.</translation>
    </message>
    <message>
      <location filename="../core/technology/hop_bound.py" />
      <source>Not even one hop meets the target. One hop delivers within {delay} ms with a probability of {achieved}, where {wanted} is asked; its mean delay is {mean} ms and its 99th percentile {late} ms.</source>
      <translation>Nicht einmal ein Hop erreicht das Ziel. Ein Hop stellt innerhalb von {delay} ms mit einer Wahrscheinlichkeit von {achieved} zu, verlangt ist {wanted}; seine mittlere Verzögerung beträgt {mean} ms und sein 99. Perzentil {late} ms.</translation>
    </message>
    <message>
      <location filename="../core/technology/hop_bound.py" />
      <source>No delay is long enough: lower DELIVERY_PROBABILITY, OUTAGE_PROBABILITY or the error rate, or raise MAX_RETRIES.</source>
      <translation>Keine Verzögerung ist lang genug: Verringern Sie DELIVERY_PROBABILITY, OUTAGE_PROBABILITY oder die Fehlerrate, oder erhöhen Sie MAX_RETRIES.</translation>
    </message>
    <message>
      <location filename="../core/technology/hop_bound.py" />
      <source>Raise MAX_DELAY, or lower DELIVERY_PROBABILITY or PACKET_BYTES.</source>
      <translation>Erhöhen Sie MAX_DELAY, oder verringern Sie DELIVERY_PROBABILITY oder PACKET_BYTES.</translation>
    </message>
    <message>
      <location filename="../core/technology/profile.py" />
      <source>LoRaWAN with relays</source>
      <translation>LoRaWAN mit Relais</translation>
    </message>
    <message>
      <location filename="../core/technology/profile.py" />
      <source>Australia and New Zealand</source>
      <translation>Australien und Neuseeland</translation>
    </message>
    <message>
      <location filename="../core/technology/profile.py" />
      <source>Europe</source>
      <translation>Europa</translation>
    </message>
    <message>
      <location filename="../core/technology/profile.py" />
      <source>North America</source>
      <translation>Nordamerika</translation>
    </message>
    <message>
      <location filename="../core/technology/profile.py" />
      <source>India</source>
      <translation>Indien</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/applysurvey.py" />
      <source>Apply survey</source>
      <translation>Feldmessung anwenden</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/applysurvey.py" />
      <source>Corrects the predicted links with measurements from the field, and fits the site's own path loss.

Repeated rows are averaged, and the worse direction decides. A measured pair links if it delivers enough, whatever was predicted. Other pairs keep their prediction, but their chances move with what was measured at their ends. The log lists the rows that match no node. To predict the other pairs better, use 'Calibrate'.</source>
      <translation>Korrigiert die vorhergesagten Verbindungen mit Messungen aus dem Feld und ermittelt den Pfadverlust des Gebiets.

Wiederholte Zeilen werden gemittelt, und die schlechtere Richtung entscheidet. Ein gemessenes Paar ist verbunden, wenn es genug zustellt, gleich was vorhergesagt war. Andere Paare behalten ihre Vorhersage, doch ihre Chancen folgen dem, was an ihren Enden gemessen wurde. Das Protokoll nennt die Zeilen, die zu keinem Knoten passen. Um die anderen Paare besser vorherzusagen, verwenden Sie 'Kalibrieren'.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/applysurvey.py" />
      <source>survey,measurement,field,walk test,rssi,pdr,calibrate,path loss,shadowing</source>
      <translation>Feldmessung,Messung,Feld,Begehung,rssi,pdr,kalibrieren,Pfadverlust,Abschattung</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/applysurvey.py" />
      <source>The radio of the survey. It changes only the log's advice.</source>
      <translation>Das Funkmodul der Feldmessung. Es ändert nur den Rat im Protokoll.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/applysurvey.py" />
      <source>Radio</source>
      <translation>Funkmodul</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/applysurvey.py" />
      <source>Frequency (MHz)</source>
      <translation>Frequenz (MHz)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/applysurvey.py" />
      <source>That of the survey, if it is not the radio's own.</source>
      <translation>Die der Messung, falls sie von der des Funkmoduls abweicht.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/applysurvey.py" />
      <source>The feasible links after the survey, ready for 'Place relays'.</source>
      <translation>Die möglichen Verbindungen nach der Messung, bereit für 'Relais platzieren'.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/applysurvey.py" />
      <source>Surveyed links</source>
      <translation>Verbindungen nach der Messung</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/applysurvey.py" />
      <source>Feasible links</source>
      <translation>Mögliche Verbindungen</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/applysurvey.py" />
      <source>Path-loss exponent</source>
      <translation>Pfadverlustexponent</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/audit.py" />
      <source>Audit network</source>
      <translation>Netz prüfen</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/audit.py" />
      <source>Counts each sensor's independent routes within the hop limit, and finds the nodes whose failure cuts other sensors off.

The network is the base stations, the sensors, the installed relays and the given relays and new bases, from a plan or laid out by hand. Packets may take any feasible link among them. Base stations are taken never to fail.</source>
      <translation>Zählt die unabhängigen Routen jedes Sensors innerhalb des Hop-Limits und findet die Knoten, deren Ausfall andere Sensoren trennt.

Das Netz besteht aus den Basisstationen, den Sensoren, den installierten Relais und den angegebenen Relais und neuen Basisstationen, aus einem Plan oder von Hand gesetzt. Pakete dürfen jede mögliche Verbindung zwischen ihnen nehmen. Basisstationen gelten als ausfallsicher.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/audit.py" />
      <source>audit,failure,weak points,redundancy,resilience,disjoint routes,check,mesh</source>
      <translation>Prüfung,Audit,Ausfall,Schwachstellen,Redundanz,Ausfallsicherheit,disjunkte Routen,Mesh</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/audit.py" />
      <source>Each sensor, and whether it has its routes.</source>
      <translation>Jeder Sensor und ob er seine Routen hat.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/audit.py" />
      <source>Sensor status</source>
      <translation>Sensorstatus</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/audit.py" />
      <source>Each node whose failure leaves other sensors without a route, and how many.</source>
      <translation>Jeder Knoten, dessen Ausfall andere Sensoren ohne Route lässt, und deren Anzahl.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/audit.py" />
      <source>Sensors that lack routes</source>
      <translation>Sensoren, denen Routen fehlen</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/buildlinks.py" />
      <source>Build links</source>
      <translation>Verbindungen berechnen</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/buildlinks.py" />
      <source>Finds the pairs of sensors, base stations and relay sites that can talk, over buildings and terrain.

The nodes and links feed 'Place relays' and the other algorithms, and you may edit them first. The rejected links say why two nearby nodes cannot talk, and how much higher their antennas would have to be.</source>
      <translation>Findet die Paare aus Sensoren, Basisstationen und Relaisstandorten, die über Gebäude und Gelände hinweg funken können.

Knoten und Verbindungen sind die Eingabe für 'Relais platzieren' und die anderen Algorithmen; Sie können sie vorher bearbeiten. Die verworfenen Verbindungen sagen, warum zwei nahe Knoten einander nicht erreichen und wie viel höher ihre Antennen sein müssten.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/buildlinks.py" />
      <source>links,line of sight,visibility,radio,budget,fresnel,path loss,wireless,sensor</source>
      <translation>Verbindungen,Sichtlinie,Sichtbarkeit,Funk,Linkbudget,Fresnel,Pfadverlust,drahtlos,Sensor</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/buildlinks.py" />
      <source>Pairs near enough to matter that cannot talk, and why.</source>
      <translation>Hinreichend nahe Paare, die einander nicht erreichen, und der Grund.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/buildlinks.py" />
      <source>Rejected links</source>
      <translation>Verworfene Verbindungen</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/calibrate.py" />
      <source>Calibrate</source>
      <translation>Kalibrieren</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/calibrate.py" />
      <source>Fits the link model to signal levels measured at your site, so that it predicts the links that you have not measured.

It reads drive tests, range tests, and the exports of Meshtastic, TTN Mapper, The Things Stack and ChirpStack. Set the radio of the survey, and give the terrain and buildings that you will plan with. The node layers are needed only if the rows name nodes. A row without a reading is only predicted.</source>
      <translation>Passt die Berechnung an Pegel an, die in Ihrem Gebiet gemessen wurden, damit sie die nicht gemessenen Verbindungen vorhersagt.

Gelesen werden Messfahrten, Reichweitentests und die Exporte von Meshtastic, TTN Mapper, The Things Stack und ChirpStack. Stellen Sie das Funkmodul der Feldmessung ein, und geben Sie das Gelände und die Gebäude an, mit denen Sie planen werden. Die Knotenlayer sind nur nötig, wenn die Zeilen Knoten nennen. Eine Zeile ohne Messwert wird nur vorhergesagt.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/calibrate.py" />
      <source>calibrate,drive test,range test,rssi,snr,path loss,meshtastic,lorawan,ttn,log</source>
      <translation>kalibrieren,messfahrt,reichweitentest,rssi,snr,pfadverlust,meshtastic,lorawan,ttn,protokoll</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/calibrate.py" />
      <source>The name of the node that wrote the log, if one radio did.</source>
      <translation>Der Name des Knotens, der das Protokoll schrieb, falls es ein einzelnes Gerät war.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/calibrate.py" />
      <source>Calibration file</source>
      <translation>Kalibrierungsdatei</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/calibrate.py" />
      <source>Give it as CALIBRATION to 'Plan' or 'Build links'.</source>
      <translation>Geben Sie sie als CALIBRATION an 'Planen' oder 'Verbindungen berechnen'.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/calibrate.py" />
      <source>A line for each row of the survey, with its measured and predicted loss.</source>
      <translation>Eine Linie für jede Zeile der Feldmessung, mit gemessener und vorhergesagter Dämpfung.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/calibrate.py" />
      <source>Readings</source>
      <translation>Messwerte</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>Make candidate sites</source>
      <translation>Kandidatenstandorte erzeugen</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>Makes points where a relay may go, for a site without a layer of poles or lamps.

A grid suits open land, lines suit streets, obstacle corners see round buildings, and high points suit hills. Random sites can be as many as make a plan likely. No site is inside an obstacle, and spacing is in metres on the ground in any CRS.</source>
      <translation>Erzeugt Punkte, an denen ein Relais stehen darf, für ein Gebiet ohne Layer mit Masten oder Laternen.

Ein Gitter passt zu offenem Land, Linien passen zu Straßen, Hindernisecken sehen um Gebäude herum, und Hochpunkte passen zu Hügeln. Zufällige Standorte können so zahlreich sein, dass ein Plan wahrscheinlich wird. Kein Standort liegt in einem Hindernis, und der Abstand gilt in jedem KBS in Metern am Boden.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>candidate,sites,points,grid,random,streets,corners,summits,relay</source>
      <translation>Kandidat,Standorte,Punkte,Gitter,zufällig,Straßen,Ecken,Gipfel,Relais</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>Polygons, or lines to go along. The sites are in this layer's CRS.</source>
      <translation>Polygone, oder Linien, denen gefolgt wird. Die Standorte liegen im KBS dieses Layers.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>Grid</source>
      <translation>Gitter</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>Random</source>
      <translation>Zufällig</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>Along lines</source>
      <translation>Entlang von Linien</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>Obstacle corners</source>
      <translation>Hindernisecken</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>Obstacle corners need obstacles, and high points need terrain.</source>
      <translation>Hindernisecken brauchen Hindernisse, Hochpunkte brauchen ein Gelände.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>Pattern</source>
      <translation>Muster</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>Of the grid and along lines, and the least distance between high points.</source>
      <translation>Im Gitter und entlang von Linien, und der Mindestabstand zwischen Hochpunkten.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>Spacing (m)</source>
      <translation>Abstand (m)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>How many random sites, or how many high points at most. If empty or 0: as many random sites as make a plan likely, or all high points.</source>
      <translation>Wie viele zufällige Standorte oder höchstens wie viele Hochpunkte. Wenn leer oder 0: so viele zufällige Standorte, dass ein Plan wahrscheinlich ist, oder alle Hochpunkte.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>No site is inside one of these.</source>
      <translation>Kein Standort liegt in einem davon.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>An elevation raster in any CRS, for high points or water.</source>
      <translation>Ein Höhenraster in beliebigem KBS, für Hochpunkte oder Wasser.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>With a name, and for high points the ground's height in metres.</source>
      <translation>Mit Namen und, bei Hochpunkten, der Geländehöhe in Metern.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>Candidate sites</source>
      <translation>Kandidaten</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>For random sites without a count.</source>
      <translation>Für zufällige Standorte ohne Anzahl.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>Radio range (m)</source>
      <translation>Funkreichweite (m)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>Routes for each sensor</source>
      <translation>Routen je Sensor</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/candidatesites.py" />
      <source>Probability that a plan exists</source>
      <translation>Wahrscheinlichkeit, dass es einen Plan gibt</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/checkrules.py" />
      <source>Check the technology's rules</source>
      <translation>Regeln der Technik prüfen</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/checkrules.py" />
      <source>Checks a plan, or a layout made by hand, against the rules of its technology, and gives each node's load, duty cycle and battery life.

The rules are the hop limit, who may forward, devices for each gateway, children for each router, Thread's 32 routers, WirelessHART's rules of 3, 5 and 25 %, a LoRaWAN relay's 16 devices, the duty cycle, battery life and, for Meshtastic and MeshCore, the channel's use. Each broken rule names its nodes and a remedy.

The network is the bases, sensors and installed relays, whatever is on a route, and the given relays and new bases. Give a plan's RELAYS: some may be on no route. The help of 'Settings from a technology' lists which figures are our assumptions.</source>
      <translation>Prüft einen Plan oder ein von Hand gesetztes Netz gegen die Regeln seiner Technik und nennt Last, Sendezeitanteil und Batterielaufzeit jedes Knotens.

Die Regeln sind das Hop-Limit, wer weiterleiten darf, Geräte je Gateway, Kinder je Router, die 32 Router von Thread, die Regeln der 3, 5 und 25 % von WirelessHART, die 16 Geräte eines LoRaWAN-Relais, der Sendezeitanteil, die Batterielaufzeit und bei Meshtastic und MeshCore die Kanalbelegung. Jede verletzte Regel nennt ihre Knoten und eine Abhilfe.

Das Netz besteht aus den Basisstationen, Sensoren und installierten Relais, allem, was auf einer Route liegt, und den angegebenen Relais und neuen Basisstationen. Geben Sie die RELAYS eines Plans an: Manche liegen auf keiner Route. Die Hilfe zu 'Einstellungen aus einer Technik' nennt, welche Zahlen unsere Annahmen sind.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/checkrules.py" />
      <source>rules,check,zigbee,thread,wirelesshart,wi-sun,lorawan,meshtastic,meshcore,duty cycle,battery,channel utilisation</source>
      <translation>regeln,prüfen,zigbee,thread,wirelesshart,wi-sun,lorawan,meshtastic,meshcore,sendezeitanteil,duty cycle,batterie,kanalbelegung</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/checkrules.py" />
      <source>From a plan, or your own with the field path: nodes from sensor to base.</source>
      <translation>Aus einem Plan oder eigene mit dem Feld path: die Knoten vom Sensor bis zur Basisstation.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/checkrules.py" />
      <source>Each built node, its load, duty cycle and battery life, and what it breaks.</source>
      <translation>Jeder gebaute Knoten mit Last, Sendezeitanteil, Batterielaufzeit und verletzten Regeln.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/checkrules.py" />
      <source>Rules</source>
      <translation>Regeln</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/checkrules.py" />
      <source>Shortest battery life (years)</source>
      <translation>Kürzeste Batterielaufzeit (Jahre)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/coverage.py" />
      <source>Map coverage</source>
      <translation>Abdeckung kartieren</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/coverage.py" />
      <source>Shows where one more sensor would be heard, by how many nodes, over how many hops and with what chance, and where the gaps are.

It is heard by the base stations, installed relays, given relays and forwarding sensors that have a hop to spare. Give the obstacles, terrain and link model with which the links were built. Without the links, hops are not counted.</source>
      <translation>Zeigt, wo ein weiterer Sensor empfangen würde, von wie vielen Knoten, über wie viele Hops und mit welcher Chance, und wo die Lücken sind.

Ihn empfangen die Basisstationen, installierten Relais, angegebenen Relais und weiterleitenden Sensoren, die einen Hop übrig haben. Geben Sie Hindernisse, Gelände und Berechnung an, mit denen die Verbindungen berechnet wurden. Ohne die Verbindungen werden keine Hops gezählt.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/coverage.py" />
      <source>coverage,map,heatmap,viewshed,gaps,overlap,signal,best server,raster,area</source>
      <translation>abdeckung,karte,heatmap,sichtbereich,lücken,überlappung,signal,bester server,raster,fläche</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/coverage.py" />
      <source>The polygons that are to be covered. If empty, all that is within reach.</source>
      <translation>Die Polygone, die abgedeckt werden sollen. Wenn leer, alles in Reichweite.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/coverage.py" />
      <source>If empty, a size that finishes in seconds. A map has at most 25 million cells.</source>
      <translation>Wenn leer, eine Größe, die in Sekunden fertig wird. Eine Karte hat höchstens 25 Millionen Zellen.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/coverage.py" />
      <source>Cell size (m)</source>
      <translation>Zellgröße (m)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/coverage.py" />
      <source>A GeoTIFF with the bands servers, margin, chance, hops and server.</source>
      <translation>Ein GeoTIFF mit den Kanälen servers, margin, chance, hops und server.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/coverage.py" />
      <source>Where no node hears a sensor, the largest first, with the area in m².</source>
      <translation>Wo kein Knoten einen Sensor empfängt, die größte zuerst, mit der Fläche in m².</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/coverage.py" />
      <source>Gaps</source>
      <translation>Lücken</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/coverage.py" />
      <source>Covered share of the area (0 to 1)</source>
      <translation>Abgedeckter Anteil des Gebiets (0 bis 1)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/coverage.py" />
      <source>Cell size used (m)</source>
      <translation>Verwendete Zellgröße (m)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/coverage.py" />
      <source>RELAYS is empty, so no candidate counts as built. Give the plan's.</source>
      <translation>RELAYS ist leer, daher gilt kein Kandidatenstandort als gebaut. Geben Sie die Relais des Plans an.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>Lay end devices</source>
      <translation>Endgeräte verteilen</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>Lays points over polygons or along lines, to plan for an area or a trail that has no fixed sensors.

Plan with them as sensors that do not forward, whose value is the field worth. The model 'From an area or a trail to a plan' does all of that.</source>
      <translation>Verteilt Punkte über Polygone oder entlang von Linien, um für ein Gebiet oder einen Weg ohne feste Sensoren zu planen.

Planen Sie damit als Sensoren, die nicht weiterleiten und deren Wert das Feld worth ist. Das Modell 'Vom Gebiet oder Weg zum Plan' erledigt all das.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>area,trail,coverage,demand,population,end devices,points,hikers,meters</source>
      <translation>Gebiet,Weg,Abdeckung,Bedarf,Bevölkerung,Endgeräte,Punkte,Wanderer,Zähler</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>The polygons or lines that are to be covered.</source>
      <translation>Die Polygone oder Linien, die abgedeckt werden sollen.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>Area or trail</source>
      <translation>Gebiet oder Weg</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>What each feature is worth, such as its population. If empty, all ground is alike.</source>
      <translation>Was jedes Objekt wert ist, etwa seine Einwohnerzahl. Wenn leer, zählt jede Fläche gleich.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>Weight</source>
      <translation>Gewicht</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>If empty, about 1,500 devices over an area, or 400 along lines.</source>
      <translation>Wenn leer, etwa 1.500 Geräte über ein Gebiet oder 400 entlang von Linien.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>Spacing of devices (m)</source>
      <translation>Abstand der Geräte (m)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>Well under the radio's reach. If empty, twice that of the devices.</source>
      <translation>Deutlich unter der Funkreichweite. Wenn leer, das Doppelte des Geräteabstands.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>Spacing of candidate sites (m)</source>
      <translation>Abstand der Kandidatenstandorte (m)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>How far outside the area, or beside the trail, a relay may stand.</source>
      <translation>Wie weit außerhalb des Gebiets oder neben dem Weg ein Relais stehen darf.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>Margin for relays (m)</source>
      <translation>Rand für Relais (m)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>Of the ground, or of the weight. The plan is asked for a little more.</source>
      <translation>Der Fläche oder des Gewichts. Vom Plan wird etwas mehr verlangt.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>Share to cover (0 to 1)</source>
      <translation>Abzudeckender Anteil (0 bis 1)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>With a name, and their part of the weight as the field worth.</source>
      <translation>Mit einem Namen und ihrem Teil des Gewichts im Feld worth.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>End devices</source>
      <translation>Endgeräte</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>For 'Map coverage': the polygons, and a strip along each line.</source>
      <translation>Für 'Abdeckung kartieren': die Polygone und ein Streifen entlang jeder Linie.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>Area to cover</source>
      <translation>Abzudeckendes Gebiet</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>For 'Make candidate sites': the same with the margin.</source>
      <translation>Für 'Kandidatenstandorte erzeugen': dasselbe mit dem Rand.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>Area for relays</source>
      <translation>Gebiet für Relais</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>Spacing for 'Make candidate sites' (m)</source>
      <translation>Abstand für 'Kandidatenstandorte erzeugen' (m)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>Share of the devices to plan for (0 to 1)</source>
      <translation>Anteil der Geräte, für den geplant wird (0 bis 1)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/enddevices.py" />
      <source>To cover {asked} between the devices too, plan for {share} of them.</source>
      <translation>Um auch zwischen den Geräten {asked} abzudecken, planen Sie für {share} von ihnen.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>Get site data</source>
      <translation>Gebietsdaten holen</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>Downloads terrain from Copernicus and land cover from ESA WorldCover, and takes buildings, woods, lamps, poles and masts from OpenStreetMap.

Only the window that the chosen outputs need is read, and it is kept for the next run. The terrain is a surface with roofs and trees: plan with TERRAIN_KIND 1. Each layer carries its owners' credit, which goes on into the plan's report.</source>
      <translation>Lädt das Gelände von Copernicus und die Landbedeckung von ESA WorldCover und entnimmt Gebäude, Wälder, Laternen und Masten aus OpenStreetMap.

Gelesen wird nur der Ausschnitt, den die gewählten Ausgaben brauchen; er wird für den nächsten Lauf aufbewahrt. Das Gelände ist eine Oberfläche mit Dächern und Bäumen: Planen Sie mit TERRAIN_KIND 1. Jeder Layer trägt seinen Quellenvermerk, der in den Bericht des Plans übergeht.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>download,open data,elevation,dem,copernicus,worldcover,openstreetmap,buildings</source>
      <translation>herunterladen,offene daten,höhe,dgm,copernicus,worldcover,openstreetmap,gebäude</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>The site, with room round it: at most {km} km a side, and {area} km² with Overpass.</source>
      <translation>Das Gebiet mit etwas Rand: höchstens {km} km je Seite, mit Overpass {area} km².</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>Extent</source>
      <translation>Ausschnitt</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>OpenStreetMap file</source>
      <translation>OpenStreetMap-Datei</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>An extract as .osm.pbf, of at most {most} MB, as .osm, or as Overpass's JSON.</source>
      <translation>Ein Auszug als .osm.pbf von höchstens {most} MB, als .osm oder als JSON von Overpass.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>Or the address of an Overpass server</source>
      <translation>Oder die Adresse eines Overpass-Servers</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>The open store, or a copy with the same folders.</source>
      <translation>Der offene Speicher oder eine Kopie mit denselben Ordnern.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>Address of the Copernicus tiles</source>
      <translation>Adresse der Copernicus-Kacheln</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>Address of the WorldCover tiles</source>
      <translation>Adresse der WorldCover-Kacheln</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>A surface with roofs and trees, in cells of about 30 m.</source>
      <translation>Eine Oberfläche mit Dächern und Bäumen, in Zellen von etwa 30 m.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>ESA WorldCover classes, in cells of about 10 m.</source>
      <translation>Klassen von ESA WorldCover, in Zellen von etwa 10 m.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>Land cover</source>
      <translation>Landbedeckung</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>With a height, where it is mapped.</source>
      <translation>Mit Höhe, wo sie kartiert ist.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>Woods</source>
      <translation>Wälder</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>Woods and forests.</source>
      <translation>Wälder und Forste.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/getsitedata.py" />
      <source>Lamps, poles, masts and towers.</source>
      <translation>Laternen, Masten und Türme.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/hopbound.py" />
      <source>Hop limit from service targets</source>
      <translation>Hop-Limit aus Dienstzielen</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/hopbound.py" />
      <source>Finds the most hops over which a packet still arrives in time, often enough.

It uses the exact delay distribution of IEEE 802.15.4 unslotted CSMA/CA at 2.4 GHz for a packet that meets no other; 'Simulate traffic' shows what a busier network does. In a model, wire MAX_HOPS to the hop limit of the plan. The other outputs describe a route of that many hops.</source>
      <translation>Findet die meisten Hops, über die ein Paket noch oft genug rechtzeitig ankommt.

Grundlage ist die exakte Verzögerungsverteilung von IEEE 802.15.4 mit CSMA/CA ohne Zeitschlitze bei 2,4 GHz für ein Paket, das keinem anderen begegnet; 'Verkehr simulieren' zeigt, was ein stärker belastetes Netz tut. Verbinden Sie in einem Modell MAX_HOPS mit dem Hop-Limit des Plans. Die anderen Ausgaben beschreiben eine Route mit so vielen Hops.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/hopbound.py" />
      <source>hops,delay,latency,delivery,quality of service,qos,csma,802.15.4,zigbee</source>
      <translation>Hops,Verzögerung,Latenz,Zustellung,Dienstgüte,qos,csma,802.15.4,zigbee</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/hopbound.py" />
      <source>Longest delay (ms)</source>
      <translation>Längste Verzögerung (ms)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/hopbound.py" />
      <source>From the sensor to the base station.</source>
      <translation>Vom Sensor bis zur Basisstation.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/hopbound.py" />
      <source>Delivery probability (0 to 1)</source>
      <translation>Zustellwahrscheinlichkeit (0 bis 1)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/hopbound.py" />
      <source>The least share of packets that must arrive within that delay.</source>
      <translation>Der Mindestanteil der Pakete, der innerhalb dieser Verzögerung ankommen muss.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/hopbound.py" />
      <source>Outage probability of a link (0 to 1)</source>
      <translation>Ausfallwahrscheinlichkeit einer Verbindung (0 bis 1)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/hopbound.py" />
      <source>The chance that slow fading has put a link out of use.</source>
      <translation>Die Wahrscheinlichkeit, dass langsamer Schwund eine Verbindung unbrauchbar gemacht hat.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/hopbound.py" />
      <source>The chance that one attempt fails, on the worst link.</source>
      <translation>Die Wahrscheinlichkeit, dass ein Versuch auf der schlechtesten Verbindung scheitert.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/hopbound.py" />
      <source>Signal-to-noise ratio (dB)</source>
      <translation>Signal-Rausch-Verhältnis (dB)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/hopbound.py" />
      <source>If given, the standard's formula turns it into the packet error rate.</source>
      <translation>Falls angegeben, macht die Formel des Standards daraus die Paketfehlerrate.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/hopbound.py" />
      <source>Probability of delivery in time</source>
      <translation>Wahrscheinlichkeit rechtzeitiger Zustellung</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/hopbound.py" />
      <source>99th percentile of the delay (ms)</source>
      <translation>99. Perzentil der Verzögerung (ms)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/hopbound.py" />
      <source>At this SNR the packet error rate is {rate}.</source>
      <translation>Bei diesem SNR beträgt die Paketfehlerrate {rate}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/hopbound.py" />
      <source>The hop limit is {hops}. Such a route delivers in time with a probability of {achieved}; its mean delay is {mean} ms and its 99th percentile {late} ms.</source>
      <translation>Das Hop-Limit ist {hops}. Eine solche Route stellt mit einer Wahrscheinlichkeit von {achieved} rechtzeitig zu; ihre mittlere Verzögerung beträgt {mean} ms und ihr 99. Perzentil {late} ms.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/placerelays.py" />
      <source>Place relays</source>
      <translation>Relais platzieren</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/placerelays.py" />
      <source>Chooses the cheapest relays that give each sensor its routes within the hop limit, on links that are already known.

The nodes and links may come from 'Build links' or 'Apply survey', or be tables of your own. A sensor that cannot be served never fails the run: its status says why, and the log says what would help.</source>
      <translation>Wählt auf schon bekannten Verbindungen die günstigsten Relais, die jedem Sensor seine Routen innerhalb des Hop-Limits geben.

Knoten und Verbindungen können aus 'Verbindungen berechnen' oder 'Feldmessung anwenden' stammen oder eigene Tabellen sein. An einem Sensor, der sich nicht versorgen lässt, scheitert der Lauf nie: Sein Status nennt den Grund, und das Protokoll sagt, was helfen würde.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/placerelays.py" />
      <source>relay,placement,graph,mesh,routes,hops,steiner,optimise,wireless,sensor</source>
      <translation>Relais,Platzierung,Graph,Mesh,Routen,Hops,Steiner,optimieren,drahtlos,Sensor</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan.py" />
      <source>Plan a sensor network</source>
      <translation>Sensornetz planen</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan.py" />
      <source>Finds which pairs can talk, then the cheapest relays that give each sensor its routes to a base station within the hop limit, and says how far from the best possible the plan can be.

This is 'Build links' followed by 'Place relays'. A sensor that cannot be served never fails the run: its status says why, and the log says what would help.</source>
      <translation>Ermittelt, welche Paare einander erreichen, dann die günstigsten Relais, die jedem Sensor seine Routen zu einer Basisstation innerhalb des Hop-Limits geben, und sagt, wie weit der Plan höchstens vom bestmöglichen entfernt ist.

Das ist 'Verbindungen berechnen', gefolgt von 'Relais platzieren'. An einem Sensor, der sich nicht versorgen lässt, scheitert der Lauf nie: Sein Status nennt den Grund, und das Protokoll sagt, was helfen würde.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plan.py" />
      <source>relay,placement,wireless,sensor,network,mesh,iot,lora,zigbee,line of sight</source>
      <translation>Relais,Platzierung,drahtlos,Sensor,Netz,Mesh,iot,lora,zigbee,Sichtlinie</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plansurvey.py" />
      <source>Plan a survey</source>
      <translation>Feldmessung planen</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plansurvey.py" />
      <source>Chooses the sites where test radios teach most, and lists the pairs to measure.

Fill in the pairs, run 'Apply survey', and come back with its links and the survey so far. A few such trips give a plan on measured links, with far fewer relays than one that must allow for every doubt. The confidence only decides whether the log calls the trip optional.</source>
      <translation>Wählt die Standorte, an denen Testfunkgeräte am meisten verraten, und nennt die zu messenden Paare.

Füllen Sie die Paare aus, führen Sie 'Feldmessung anwenden' aus, und kommen Sie mit dessen Verbindungen und der bisherigen Feldmessung zurück. Wenige solcher Einsätze ergeben einen Plan auf gemessenen Verbindungen, mit weit weniger Relais als einer, der jeden Zweifel einrechnen muss. Die Sicherheit entscheidet nur, ob das Protokoll den Einsatz als verzichtbar bezeichnet.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plansurvey.py" />
      <source>survey,test radios,measure,field,trip,walk test,chance,doubt</source>
      <translation>feldmessung,testfunkgeräte,messen,feld,einsatz,begehung,chance,zweifel</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plansurvey.py" />
      <source>Test radios</source>
      <translation>Testfunkgeräte</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plansurvey.py" />
      <source>The most sites to add on this trip.</source>
      <translation>Wie viele Standorte bei diesem Einsatz höchstens hinzukommen.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plansurvey.py" />
      <source>The sites for test radios. Rank 1 is the most needed.</source>
      <translation>Die Standorte für Testfunkgeräte. Rang 1 ist der nötigste.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plansurvey.py" />
      <source>With pdr or rssi filled in, this is a survey. Rows left empty are passed over.</source>
      <translation>Mit ausgefüllter pdr oder rssi ist dies eine Feldmessung. Leer gelassene Zeilen werden übergangen.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/plansurvey.py" />
      <source>Pairs to measure</source>
      <translation>Zu messende Paare</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/simulate.py" />
      <source>Simulate traffic</source>
      <translation>Verkehr simulieren</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/simulate.py" />
      <source>Sends packets along a plan's primary routes, and measures how many arrive and how soon.

It follows each packet through IEEE 802.15.4 unslotted CSMA/CA at 2.4 GHz: queues, backoff, carrier sense, collisions with hidden nodes, link errors, acknowledgements and retries. Nodes hear each other where they have a feasible link. Every packet is accounted for, and two or more runs give 95 % confidence intervals.</source>
      <translation>Sendet Pakete über die Hauptrouten eines Plans und misst, wie viele ankommen und wie schnell.

Jedes Paket wird durch IEEE 802.15.4 mit CSMA/CA ohne Zeitschlitze bei 2,4 GHz verfolgt: Warteschlangen, Backoff, Trägerprüfung, Kollisionen mit versteckten Knoten, Übertragungsfehler, Bestätigungen und Wiederholungen. Knoten hören einander, wo sie eine mögliche Verbindung haben. Der Verbleib jedes Pakets wird erfasst, und zwei oder mehr Läufe ergeben 95-%-Konfidenzintervalle.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/simulate.py" />
      <source>simulation,traffic,packets,delivery,delay,collisions,csma,802.15.4,zigbee</source>
      <translation>Simulation,Verkehr,Pakete,Zustellung,Verzögerung,Kollisionen,csma,802.15.4,zigbee</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/simulate.py" />
      <source>Packets a second from each sensor</source>
      <translation>Pakete pro Sekunde von jedem Sensor</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/simulate.py" />
      <source>They come at random times, as a Poisson process.</source>
      <translation>Sie kommen zu zufälligen Zeiten, als Poisson-Prozess.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/simulate.py" />
      <source>Simulated time, not the time that you wait.</source>
      <translation>Simulierte Zeit, nicht Ihre Wartezeit.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/simulate.py" />
      <source>Length of a run (s)</source>
      <translation>Dauer eines Laufs (s)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/simulate.py" />
      <source>More runs narrow the confidence intervals.</source>
      <translation>Mehr Läufe verengen die Konfidenzintervalle.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/simulate.py" />
      <source>Runs</source>
      <translation>Läufe</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/simulate.py" />
      <source>The chance that one attempt fails, on links without a pdr.</source>
      <translation>Die Wahrscheinlichkeit, dass ein Versuch scheitert, auf Verbindungen ohne pdr.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/simulate.py" />
      <source>Queue length (packets)</source>
      <translation>Länge der Warteschlange (Pakete)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/simulate.py" />
      <source>How many packets a node holds, the one that it is sending included.</source>
      <translation>Wie viele Pakete ein Knoten hält, einschließlich dessen, das er gerade sendet.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/simulate.py" />
      <source>Each sensor's delivery and delay, and what became of its packets.</source>
      <translation>Zustellrate und Verzögerung jedes Sensors und der Verbleib seiner Pakete.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/simulate.py" />
      <source>Delivery</source>
      <translation>Zustellrate</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/simulate.py" />
      <source>Lowest delivery of a sensor</source>
      <translation>Niedrigste Zustellrate eines Sensors</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/technology.py" />
      <source>Settings from a technology</source>
      <translation>Einstellungen aus einer Technik</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/technology.py" />
      <source>Turns a choice such as 'Meshtastic, Europe' into a plan's radio, hop limit and capacities.

Each output bears the name of the input that it feeds. A capacity is the most sensors that a node can carry within the duty cycle, the protocol's tables and the life of its battery; NULL is no limit. The log says what sets each. Meshtastic and MeshCore flood, and so have no capacities. After planning, run 'Check the technology's rules'.

Powers and duty cycles are the makers' defaults, not legal advice. Battery life counts the radio alone, without retries or self-discharge.

These are our assumptions, not the makers' figures: the power, sensitivity and currents of Zigbee, Thread and Wi-SUN; no duty cycle at 2.4 GHz; 64 children for a Zigbee gateway; WirelessHART's sensitivity, sleep current and 8 hops; Wi-SUN's duty cycle of 1 % in Europe and its frequencies in Australia and India; LoRaWAN's usual spreading factor, and that its sensors are not relays; MeshCore's settings in India and its channel use of 25 %; and how long each radio listens around a packet.</source>
      <translation>Macht aus einer Wahl wie 'Meshtastic, Europa' das Funkmodul, das Hop-Limit und die Kapazitäten eines Plans.

Jede Ausgabe trägt den Namen der Eingabe, die sie speist. Eine Kapazität ist die Höchstzahl an Sensoren, die ein Knoten im Rahmen des Sendezeitanteils, der Tabellen des Protokolls und seiner Batterielaufzeit tragen kann; NULL heißt unbegrenzt. Das Protokoll sagt, was jede bestimmt. Meshtastic und MeshCore fluten und haben daher keine Kapazitäten. Führen Sie nach dem Planen 'Regeln der Technik prüfen' aus.

Leistungen und Sendezeitanteile sind die Vorgaben der Hersteller, keine Rechtsberatung. Die Batterielaufzeit rechnet nur das Funkmodul, ohne Wiederholungen und Selbstentladung.

Dies sind unsere Annahmen, keine Herstellerangaben: Leistung, Empfindlichkeit und Ströme von Zigbee, Thread und Wi-SUN; kein begrenzter Sendezeitanteil bei 2,4 GHz; 64 Kinder für ein Zigbee-Gateway; Empfindlichkeit, Ruhestrom und 8 Hops von WirelessHART; der Sendezeitanteil von 1 % für Wi-SUN in Europa und seine Frequenzen in Australien und Indien; der übliche Spreizfaktor von LoRaWAN und dass seine Sensoren keine Relais sind; die Einstellungen von MeshCore in Indien und seine Kanalbelegung von 25 %; und wie lange jedes Funkmodul um ein Paket herum empfängt.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/technology.py" />
      <source>zigbee,thread,wirelesshart,wi-sun,lorawan,lora,meshtastic,meshcore,airtime,duty cycle,battery,capacity,region</source>
      <translation>zigbee,thread,wirelesshart,wi-sun,lorawan,lora,meshtastic,meshcore,sendedauer,sendezeitanteil,duty cycle,batterie,kapazität,region</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/technology.py" />
      <source>Link model</source>
      <translation>Berechnung</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/technology.py" />
      <source>Transmit power (dBm)</source>
      <translation>Sendeleistung (dBm)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/technology.py" />
      <source>Receiver sensitivity (dBm)</source>
      <translation>Empfängerempfindlichkeit (dBm)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/technology.py" />
      <source>Sensors forward packets</source>
      <translation>Sensoren leiten Pakete weiter</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/technology.py" />
      <source>Least number of neighbours</source>
      <translation>Mindestzahl der Nachbarn</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/technology.py" />
      <source>Other sensors that a sensor can carry</source>
      <translation>Andere Sensoren, die ein Sensor tragen kann</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/technology.py" />
      <source>Sensors that a relay can carry</source>
      <translation>Sensoren, die ein Relais tragen kann</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/technology.py" />
      <source>Sensors that a base station can take</source>
      <translation>Sensoren, die eine Basisstation aufnehmen kann</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/technology.py" />
      <source>Airtime of a packet (ms)</source>
      <translation>Sendedauer eines Pakets (ms)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/tradeoff.py" />
      <source>Compare hop limits, routes, confidence or budgets</source>
      <translation>Hop-Limits, Routen, Sicherheit oder Budgets vergleichen</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/tradeoff.py" />
      <source>Plans for each hop limit and route count, to show what one more hop saves and what a second route costs; or for each confidence, to show what being surer costs; or for each budget, to show what the last few sensors cost.

Each plan starts from those of its neighbours, so a looser limit never shows a dearer plan for the same service. It can cost more where it reaches more sensors.</source>
      <translation>Plant für jedes Hop-Limit und jede Routenzahl, um zu zeigen, was ein weiterer Hop spart und was eine zweite Route kostet; oder für jede Sicherheit, um zu zeigen, was mehr Sicherheit kostet; oder für jedes Budget, um zu zeigen, was die letzten Sensoren kosten.

Jeder Plan geht von denen seiner Nachbarn aus, sodass eine lockerere Grenze bei gleicher Versorgung nie einen teureren Plan zeigt. Sie kann mehr kosten, wo sie mehr Sensoren erreicht.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/tradeoff.py" />
      <source>trade-off,tradeoff,compare,hops,routes,cost,budget,sensitivity,what if</source>
      <translation>Abwägung,Vergleich,vergleichen,Hops,Routen,Kosten,Budget,Sensitivität,was wäre wenn</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/tradeoff.py" />
      <source>Hop limit and routes</source>
      <translation>Hop-Limit und Routen</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/tradeoff.py" />
      <source>Confidence tries 0, 80, 90, 95 and 99 %, and budget each tenth of the full plan's cost, both at the highest hop limit and most routes.</source>
      <translation>Sicherheit prüft 0, 80, 90, 95 und 99 %, Budget jedes Zehntel der Kosten des vollen Plans, beides bei dem höchsten Hop-Limit und den meisten Routen.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/tradeoff.py" />
      <source>What to vary</source>
      <translation>Was variiert wird</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/tradeoff.py" />
      <source>Lowest hop limit</source>
      <translation>Niedrigstes Hop-Limit</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/tradeoff.py" />
      <source>The first hop limit to plan for.</source>
      <translation>Das erste Hop-Limit, für das geplant wird.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/tradeoff.py" />
      <source>Highest hop limit</source>
      <translation>Höchstes Hop-Limit</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/tradeoff.py" />
      <source>The last to plan for.</source>
      <translation>Das letzte, für das geplant wird.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/tradeoff.py" />
      <source>Most routes for each sensor</source>
      <translation>Höchste Routenzahl je Sensor</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/tradeoff.py" />
      <source>Each route count from 1 up to this is planned for.</source>
      <translation>Geplant wird für jede Routenzahl von 1 bis zu dieser.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/tradeoff.py" />
      <source>Shared among the plans. Each gets at least a first answer.</source>
      <translation>Wird auf die Pläne verteilt. Jeder erhält mindestens eine erste Lösung.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/tradeoff.py" />
      <source>Time limit in all (s)</source>
      <translation>Zeitlimit insgesamt (s)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/tradeoff.py" />
      <source>A row for each plan.</source>
      <translation>Eine Zeile je Plan.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/tradeoff.py" />
      <source>Trade-off</source>
      <translation>Abwägung</translation>
    </message>
    <message>
      <location filename="../processing/inputs/expressions.py" />
      <source>{setting} is {text}, which is neither a value nor an expression: {why}</source>
      <translation>{setting} ist {text}, was weder ein Wert noch ein Ausdruck ist: {why}</translation>
    </message>
    <message>
      <location filename="../processing/inputs/expressions.py" />
      <source>Give a value, a field name in double quotes, or text in single quotes.</source>
      <translation>Geben Sie einen Wert, einen Feldnamen in doppelten oder Text in einfachen Anführungszeichen an.</translation>
    </message>
    <message>
      <location filename="../processing/inputs/expressions.py" />
      <source>Text that is no field goes in single quotes.</source>
      <translation>Text, der kein Feld ist, steht in einfachen Anführungszeichen.</translation>
    </message>
    <message>
      <location filename="../processing/inputs/expressions.py" />
      <source>{setting} is {text}, which fails on feature {id} of {layer}: {why}.</source>
      <translation>{setting} ist {text}, was bei Objekt {id} von {layer} scheitert: {why}.</translation>
    </message>
    <message>
      <location filename="../processing/inputs/expressions.py" />
      <source>Correct the value or the expression. Arithmetic needs numbers without units.</source>
      <translation>Korrigieren Sie den Wert oder den Ausdruck. Zum Rechnen braucht es Zahlen ohne Einheiten.</translation>
    </message>
    <message>
      <location filename="../processing/inputs/expressions.py" />
      <source>the absent layer</source>
      <translation>der fehlende Layer</translation>
    </message>
    <message>
      <location filename="../processing/inputs/sources.py" />
      <source>The layer '{source}' for {setting} cannot be read.</source>
      <translation>Der Layer '{source}' für {setting} lässt sich nicht lesen.</translation>
    </message>
    <message>
      <location filename="../processing/inputs/sources.py" />
      <source>Choose one.</source>
      <translation>Wählen Sie einen aus.</translation>
    </message>
    <message>
      <location filename="../processing/inputs/sources.py" />
      <source>{layer} mixes kinds of line end, so QGIS loses rows of it.</source>
      <translation>{layer} mischt verschiedene Zeilenenden, sodass QGIS Zeilen verliert.</translation>
    </message>
    <message>
      <location filename="../processing/inputs/sources.py" />
      <source>Save it again from a spreadsheet or a text editor.</source>
      <translation>Speichern Sie die Datei erneut aus einer Tabellenkalkulation oder einem Texteditor.</translation>
    </message>
    <message>
      <location filename="../processing/inputs/sources.py" />
      <source>QGIS leaves out {count} of the {total} rows of {layer}, because it cannot read their coordinates. Check them, and the layer's decimal separator.</source>
      <translation>QGIS lässt {count} der {total} Zeilen von {layer} aus, weil es ihre Koordinaten nicht lesen kann. Prüfen Sie diese und das Dezimaltrennzeichen des Layers.</translation>
    </message>
    <message>
      <location filename="../processing/inputs/sources.py" />
      <source>QGIS loses {count} of the {total} rows of {layer} to a stray quotation mark, as in 2" pipe. Take it out, or save the file again from a spreadsheet.</source>
      <translation>QGIS verliert {count} der {total} Zeilen von {layer} durch ein verirrtes Anführungszeichen, wie in 2" Rohr. Entfernen Sie es, oder speichern Sie die Datei erneut aus einer Tabellenkalkulation.</translation>
    </message>
    <message>
      <location filename="../processing/inputs/sources.py" />
      <source>The file of {layer} holds several layers ({names}), and only the first is read. To choose one, write {path}|layername=NAME.</source>
      <translation>Die Datei von {layer} enthält mehrere Layer ({names}); nur der erste wird gelesen. Um einen zu wählen, schreiben Sie {path}|layername=NAME.</translation>
    </message>
    <message>
      <location filename="../processing/inputs/terrain.py" />
      <source>It is a picture of a map, not a grid of values.</source>
      <translation>Es ist das Bild einer Karte, kein Gitter von Werten.</translation>
    </message>
    <message>
      <location filename="../processing/inputs/terrain.py" />
      <source>Its cells could not be fetched.</source>
      <translation>Seine Zellen ließen sich nicht abrufen.</translation>
    </message>
    <message>
      <location filename="../processing/models/bundled.py" />
      <source>Models</source>
      <translation>Modelle</translation>
    </message>
    <message>
      <location filename="../processing/models/bundled.py" />
      <source>model,workflow,relay,sensor,network</source>
      <translation>Modell,Arbeitsablauf,Relais,Sensor,Netz</translation>
    </message>
    <message>
      <location filename="../processing/models/recipes.py" />
      <source>From a technology to a checked plan</source>
      <translation>Von der Technik zum geprüften Plan</translation>
    </message>
    <message>
      <location filename="../processing/models/recipes.py" />
      <source>Turns a choice such as 'Meshtastic, Europe' into the radio, the hop limit and the capacities, plans the network, and checks it against the technology's rules.</source>
      <translation>Macht aus einer Wahl wie 'Meshtastic, Europa' das Funkgerät, das Hop-Limit und die Kapazitäten, plant das Netz und prüft es nach den Regeln der Technik.</translation>
    </message>
    <message>
      <location filename="../processing/models/recipes.py" />
      <source>From service targets to an audited plan</source>
      <translation>Von Dienstzielen zum geprüften Plan</translation>
    </message>
    <message>
      <location filename="../processing/models/recipes.py" />
      <source>Turns delay and delivery targets into a hop limit, makes candidate sites in an area, plans the relays and audits the plan. For IEEE 802.15.4 radios of a fixed range.</source>
      <translation>Macht aus Zielen für Verzögerung und Zustellung ein Hop-Limit, erzeugt Kandidatenstandorte in einem Gebiet, plant die Relais und prüft den Plan. Für Funkmodule nach IEEE 802.15.4 mit fester Reichweite.</translation>
    </message>
    <message>
      <location filename="../processing/models/recipes.py" />
      <source>From a field survey to a new plan</source>
      <translation>Von der Feldmessung zum neuen Plan</translation>
    </message>
    <message>
      <location filename="../processing/models/recipes.py" />
      <source>Predicts the links, corrects them with what was measured in the field, and plans again. Relays that are already installed stay.</source>
      <translation>Sagt die Verbindungen vorher, korrigiert sie mit den Messungen aus dem Feld und plant neu. Schon installierte Relais bleiben.</translation>
    </message>
    <message>
      <location filename="../processing/models/recipes.py" />
      <source>From a drive test to a plan</source>
      <translation>Von der Messfahrt zum Plan</translation>
    </message>
    <message>
      <location filename="../processing/models/recipes.py" />
      <source>Calibrates the link model with signal levels that were logged at the site, and plans the relays with it. The test radio is taken to be as high as the sensors.</source>
      <translation>Kalibriert die Berechnung mit Pegeln, die im Gebiet aufgezeichnet wurden, und plant damit die Relais. Das Testfunkgerät gilt als so hoch wie die Sensoren.</translation>
    </message>
    <message>
      <location filename="../processing/models/recipes.py" />
      <source>From an area or a trail to a plan</source>
      <translation>Vom Gebiet oder Weg zum Plan</translation>
    </message>
    <message>
      <location filename="../processing/models/recipes.py" />
      <source>For a network without fixed sensors. Lays end devices over polygons or along lines, makes candidate sites, plans for a share of the ground or for a budget, and maps the coverage. The map has the last word: it also looks between the devices.</source>
      <translation>Für ein Netz ohne feste Sensoren. Verteilt Endgeräte über Polygone oder entlang von Linien, erzeugt Kandidatenstandorte, plant für einen Anteil der Fläche oder für ein Budget und kartiert die Abdeckung. Die Karte hat das letzte Wort: Sie prüft auch zwischen den Geräten.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/declare.py" />
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <location filename="../processing/outputs/declare.py" />
      <source>HTML files (*.html)</source>
      <translation>HTML-Dateien (*.html)</translation>
    </message>
    <message>
      <location filename="../processing/outputs/declare.py" />
      <source>One self-contained page to read and print.</source>
      <translation>Eine in sich geschlossene Seite zum Lesen und Drucken.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/declare.py" />
      <source>All results in one file</source>
      <translation>Alle Ergebnisse in einer Datei</translation>
    </message>
    <message>
      <location filename="../processing/outputs/declare.py" />
      <source>GeoPackage (*.gpkg)</source>
      <translation>GeoPackage (*.gpkg)</translation>
    </message>
    <message>
      <location filename="../processing/outputs/declare.py" />
      <source>Every result layer with its style.</source>
      <translation>Jeder Ergebnislayer mit seinem Stil.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/destinations.py" />
      <source>{output} would overwrite {other}: both are given '{path}'.</source>
      <translation>{output} würde {other} überschreiben: Für beide ist '{path}' angegeben.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/destinations.py" />
      <source>Give {output} a file of its own.</source>
      <translation>Geben Sie {output} eine eigene Datei.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/destinations.py" />
      <source>End the file name in .tif.</source>
      <translation>Lassen Sie den Dateinamen auf .tif enden.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/destinations.py" />
      <source>End the file name in {suffix}.</source>
      <translation>Lassen Sie den Dateinamen auf {suffix} enden.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/files.py" />
      <source>{file} would have {count} rows, and a spreadsheet holds {most}.</source>
      <translation>{file} hätte {count} Zeilen, eine Tabellenkalkulation fasst aber {most}.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/files.py" />
      <source>{file} would lose the nodes that have no position, as its format needs one.</source>
      <translation>{file} verlöre die Knoten ohne Position, da das Format eine braucht.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/files.py" />
      <source>End the file name in .gpkg or .csv.</source>
      <translation>Lassen Sie den Dateinamen auf .gpkg oder .csv enden.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/files.py" />
      <source>Row {row}</source>
      <translation>Zeile {row}</translation>
    </message>
    <message>
      <location filename="../processing/outputs/files.py" />
      <source>only {found} of {rows} rows arrived</source>
      <translation>nur {found} von {rows} Zeilen sind angekommen</translation>
    </message>
    <message>
      <location filename="../processing/outputs/formats.py" />
      <source>End the file name in a vector format, such as .gpkg, .shp, .geojson or .csv.</source>
      <translation>Lassen Sie den Dateinamen auf ein Vektorformat enden, etwa .gpkg, .shp, .geojson oder .csv.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/formats.py" />
      <source>It is a table without geometry, which the format {suffix} cannot hold. End the file name in .csv, .xlsx, .dbf or .gpkg.</source>
      <translation>Es ist eine Tabelle ohne Geometrie, die das Format {suffix} nicht aufnehmen kann. Lassen Sie den Dateinamen auf .csv, .xlsx, .dbf oder .gpkg enden.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/formats.py" />
      <source>The format {suffix} needs longitude and latitude, but no layer has a CRS. Assign one, or end the file name in .gpkg or .dxf.</source>
      <translation>Das Format {suffix} braucht Länge und Breite, doch kein Layer hat ein KBS. Weisen Sie eines zu, oder lassen Sie den Dateinamen auf .gpkg oder .dxf enden.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/formats.py" />
      <source>The format {suffix} cannot hold this result: {cause}. End the file name in .gpkg, .geojson or .csv.</source>
      <translation>Das Format {suffix} kann dieses Ergebnis nicht aufnehmen: {cause}. Lassen Sie den Dateinamen auf .gpkg, .geojson oder .csv enden.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/formats.py" />
      <source>GDAL cannot write it unaided</source>
      <translation>GDAL kann es nicht ohne Weiteres schreiben</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>The relays to buy.</source>
      <translation>Die zu kaufenden Relais.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>The base stations to buy, of those that have a cost.</source>
      <translation>Die zu kaufenden Basisstationen, unter denen mit Kosten.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>The links that the routes use.</source>
      <translation>Die Verbindungen, die die Routen nutzen.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>A line from each sensor to a base station for each of its routes.</source>
      <translation>Für jede Route eines Sensors eine Linie von ihm zu einer Basisstation.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>Map for the installer's phone</source>
      <translation>Karte für das Telefon des Monteurs</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>For Google Earth and map apps: what to mount where, and each link's bearing.</source>
      <translation>Für Google Earth und Karten-Apps: was wo zu montieren ist, und die Richtung jeder Verbindung.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>A row for each link, outward from the bases. Filled in, it is a survey.</source>
      <translation>Eine Zeile je Verbindung, von den Basisstationen nach außen. Ausgefüllt ist es eine Feldmessung.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>Base stations to buy</source>
      <translation>Zu kaufende Basisstationen</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>Cost of all that is bought</source>
      <translation>Kosten aller Käufe</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>Cost below which no plan exists</source>
      <translation>Kosten, unter denen es keinen Plan gibt</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>Proven to be the cheapest</source>
      <translation>Nachweislich am günstigsten</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>Sensors that are not served</source>
      <translation>Sensoren, die nicht versorgt sind</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>Value of the sensors that are served</source>
      <translation>Wert der versorgten Sensoren</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>Value above which no plan serves</source>
      <translation>Wert, über den hinaus kein Plan versorgt</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>The result in plain words</source>
      <translation>Das Ergebnis in einfachen Worten</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>Mean chance that a sensor has a route</source>
      <translation>Mittlere Chance, dass ein Sensor eine Route hat</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>Least chance that a sensor has a route</source>
      <translation>Kleinste Chance, dass ein Sensor eine Route hat</translation>
    </message>
    <message>
      <location filename="../processing/outputs/plan.py" />
      <source>The search was stopped early. This is the best plan found so far.</source>
      <translation>Die Suche wurde vorzeitig beendet. Dies ist der bis dahin beste Plan.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/staging.py" />
      <source>{output} cannot be written to '{path}'.</source>
      <translation>{output} lässt sich nicht nach '{path}' schreiben.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/staging.py" />
      <source>The system says: {cause}. Check that the disk has room, that you may write there and that no other program has the file open.</source>
      <translation>Das System meldet: {cause}. Prüfen Sie, ob der Datenträger Platz hat, ob Sie dort schreiben dürfen und ob ein anderes Programm die Datei geöffnet hat.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/staging.py" />
      <source>Its folder does not exist; create it first.</source>
      <translation>Der Ordner existiert nicht; legen Sie ihn zuerst an.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/staging.py" />
      <source>That is a folder or a device; name a file.</source>
      <translation>Das ist ein Ordner oder ein Gerät; nennen Sie eine Datei.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/staging.py" />
      <source>The file is read-only; name another.</source>
      <translation>Die Datei ist schreibgeschützt; nennen Sie eine andere.</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Base station site</source>
      <translation>Basisstandort</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Candidate site</source>
      <translation>Kandidatenstandort</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Carries 10 or more sensors</source>
      <translation>Trägt 10 oder mehr Sensoren</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Carries under 10 sensors</source>
      <translation>Trägt unter 10 Sensoren</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Stands by</source>
      <translation>In Bereitschaft</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Too many hops away</source>
      <translation>Zu viele Hops entfernt</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Fewer routes than asked</source>
      <translation>Weniger Routen als verlangt</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>More routes undecided</source>
      <translation>Weitere Routen ungeklärt</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Served, chance under {weak}</source>
      <translation>Versorgt, Chance unter {weak}</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Served</source>
      <translation>Versorgt</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Chance under {weak}</source>
      <translation>Chance unter {weak}</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>20 or more routes</source>
      <translation>20 oder mehr Routen</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>5 to 19 routes</source>
      <translation>5 bis 19 Routen</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>2 to 4 routes</source>
      <translation>2 bis 4 Routen</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>1 route</source>
      <translation>1 Route</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Backup routes only</source>
      <translation>Nur Ersatzrouten</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Primary route</source>
      <translation>Hauptroute</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Backup route</source>
      <translation>Ersatzroute</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Measured link</source>
      <translation>Gemessene Verbindung</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Over a gap in the terrain</source>
      <translation>Über einer Lücke im Gelände</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Predicted link</source>
      <translation>Vorhergesagte Verbindung</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Blocked by an obstacle</source>
      <translation>Durch ein Hindernis blockiert</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Blocked by terrain</source>
      <translation>Durch Gelände blockiert</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Signal too weak</source>
      <translation>Signal zu schwach</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Cuts off 10 or more sensors</source>
      <translation>Trennt 10 oder mehr Sensoren</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Cuts off 3 to 9</source>
      <translation>Trennt 3 bis 9</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Cuts off 1 or 2</source>
      <translation>Trennt 1 oder 2</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Keeps the rules</source>
      <translation>Hält die Regeln ein</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Loses 6 dB more than fitted</source>
      <translation>Verliert 6 dB mehr als angepasst</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Loses 6 dB less than fitted</source>
      <translation>Verliert 6 dB weniger als angepasst</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>As fitted</source>
      <translation>Wie angepasst</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>No level measured</source>
      <translation>Kein Pegel gemessen</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Test radio, among the first five</source>
      <translation>Testfunkgerät, unter den ersten fünf</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Test radio</source>
      <translation>Testfunkgerät</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Predicted link to measure</source>
      <translation>Zu messende vorhergesagte Verbindung</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Other pair to measure</source>
      <translation>Anderes zu messendes Paar</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Wood</source>
      <translation>Wald</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/results.py" />
      <source>Building</source>
      <translation>Gebäude</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/site.py" />
      <source>Trees</source>
      <translation>Bäume</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/site.py" />
      <source>Shrubs</source>
      <translation>Sträucher</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/site.py" />
      <source>Grass</source>
      <translation>Gras</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/site.py" />
      <source>Crops</source>
      <translation>Ackerland</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/site.py" />
      <source>Built-up land</source>
      <translation>Bebautes Land</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/site.py" />
      <source>Bare land</source>
      <translation>Kahles Land</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/site.py" />
      <source>Snow and ice</source>
      <translation>Schnee und Eis</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/site.py" />
      <source>Water</source>
      <translation>Wasser</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/site.py" />
      <source>Wetland</source>
      <translation>Feuchtgebiet</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/site.py" />
      <source>Mangroves</source>
      <translation>Mangroven</translation>
    </message>
    <message>
      <location filename="../processing/outputs/styles/site.py" />
      <source>Moss and lichen</source>
      <translation>Moos und Flechten</translation>
    </message>
    <message>
      <location filename="../processing/outputs/writer.py" />
      <source>The run was cancelled, so earlier results were not replaced. Not written: {outputs}.</source>
      <translation>Der Lauf wurde abgebrochen; frühere Ergebnisse wurden daher nicht ersetzt. Nicht geschrieben: {outputs}.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>The most links on any route from a sensor to a base station.</source>
      <translation>Die Höchstzahl der Verbindungen auf jeder Route von einem Sensor zu einer Basisstation.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>They share no node between their ends, so two survive the failure of any one relay.</source>
      <translation>Sie teilen zwischen ihren Enden keinen Knoten; zwei überstehen also den Ausfall jedes einzelnen Relais.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Shared error (0 to 1)</source>
      <translation>Gemeinsamer Fehler (0 bis 1)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>The share of the variance of a link's error that belongs to its two ends, and so is common to their other links.</source>
      <translation>Der Anteil an der Varianz des Fehlers einer Verbindung, der zu ihren beiden Enden gehört und daher deren anderen Verbindungen gemeinsam ist.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Confidence (0 to 1)</source>
      <translation>Sicherheit (0 bis 1)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>The least chance, such as 0.95, that each sensor has a route once the plan is built. At 0 the plan is the cheapest, and among the cheapest a sturdy one.</source>
      <translation>Die kleinste Chance, etwa 0,95, mit der jeder Sensor nach dem Bau eine Route hat. Bei 0 ist der Plan der günstigste, und unter den günstigsten ein robuster.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>The most that may be spent. The plan then serves the greatest value that it can.</source>
      <translation>Was höchstens ausgegeben werden darf. Der Plan versorgt dann den größtmöglichen Wert.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Share of the sensors' value that is enough (0 to 1)</source>
      <translation>Anteil am Wert der Sensoren, der genügt (0 bis 1)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Below 1, the sensors that cost most to reach are left out.</source>
      <translation>Unter 1 werden die Sensoren ausgelassen, die am teuersten zu erreichen sind.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Fewest neighbours</source>
      <translation>Mindestzahl der Nachbarn</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Built nodes that each sensor and new relay must link with. WirelessHART asks for 3.</source>
      <translation>Gebaute Knoten, mit denen jeder Sensor und jedes neue Relais verbunden sein muss. WirelessHART verlangt 3.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>When it has passed, the best plan so far is the result.</source>
      <translation>Nach seinem Ablauf ist der bis dahin beste Plan das Ergebnis.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Time limit (s)</source>
      <translation>Zeitlimit (s)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Random seed</source>
      <translation>Zufallsstartwert</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>The same input and seed give the same result, unless a time limit cuts it short.</source>
      <translation>Gleiche Eingabe und gleicher Startwert liefern das gleiche Ergebnis, sofern kein Zeitlimit den Lauf verkürzt.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Best plan, with a proof</source>
      <translation>Bester Plan, mit Beweis</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>SPTiRP</source>
      <translation>SPTiRP</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>E-SPTiRP</source>
      <translation>E-SPTiRP</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Dummy</source>
      <translation>Dummy</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Node-cut integer program</source>
      <translation>Ganzzahliges Programm mit Knotenschnitten</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Exhaustive search</source>
      <translation>Vollständige Suche</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>All but the first are published methods, for comparison.</source>
      <translation>Alle außer der ersten sind veröffentlichte Methoden, zum Vergleich.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Sites to buy in any case</source>
      <translation>Standorte, die in jedem Fall gekauft werden</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Sites to avoid</source>
      <translation>Zu meidende Standorte</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Base stations to buy in any case</source>
      <translation>Basisstationen, die in jedem Fall gekauft werden</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Base station sites to avoid</source>
      <translation>Zu meidende Basisstandorte</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>An expression on {layer} that is true for those sites, such as "name" IN ('A', 'B').</source>
      <translation>Ein Ausdruck auf {layer}, der für diese Standorte wahr ist, etwa "name" IN ('A', 'B').</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>{setting} is true for no base station that has a cost.</source>
      <translation>{setting} ist für keine Basisstation mit Kosten wahr.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>{setting} is true for no candidate.</source>
      <translation>{setting} ist für keinen Kandidaten wahr.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>{setting} gives {value}, which is neither true nor false.</source>
      <translation>{setting} ergibt {value}, was weder wahr noch falsch ist.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/design.py" />
      <source>Write a condition, such as "name" IN ('A', 'B').</source>
      <translation>Schreiben Sie eine Bedingung, etwa "name" IN ('A', 'B').</translation>
    </message>
    <message>
      <location filename="../processing/parameters/help.py" />
      <source>Default: {value}.</source>
      <translation>Vorgabe: {value}.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/help.py" />
      <source>Optional.</source>
      <translation>Optional.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/help.py" />
      <source>Required.</source>
      <translation>Erforderlich.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Range and line of sight</source>
      <translation>Reichweite und Sicht</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Link budget</source>
      <translation>Linkbudget</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Terrain and surroundings</source>
      <translation>Gelände und Umgebung</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>A fixed range with a clear line between the antennas; a radio's data sheet with a path-loss exponent; or, most accurate outdoors, the data sheet with a loss from terrain and surroundings that is checked against measurements.</source>
      <translation>Eine feste Reichweite mit freier Sicht zwischen den Antennen; das Datenblatt eines Funkmoduls mit einem Pfadverlustexponenten; oder, im Freien am genauesten, das Datenblatt mit einer an Messungen geprüften Dämpfung aus Gelände und Umgebung.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>The longest link, on the ground. A link budget ignores it.</source>
      <translation>Die längste Verbindung, am Boden gemessen. Das Linkbudget ignoriert sie.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Range (m)</source>
      <translation>Reichweite (m)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>For the link budget. LoRa here means point-to-point or mesh links, not LoRaWAN.</source>
      <translation>Für das Linkbudget. LoRa meint hier Punkt-zu-Punkt- oder Mesh-Verbindungen, nicht LoRaWAN.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Open country</source>
      <translation>Offenes Land</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Suburb</source>
      <translation>Vorstadt</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>City</source>
      <translation>Stadt</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Forest</source>
      <translation>Wald</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>For link model 2: what stands around the antennas, mapped or not.</source>
      <translation>Für Berechnung 2: was um die Antennen herum steht, ob kartiert oder nicht.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Surroundings</source>
      <translation>Umgebung</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>A file from 'Calibrate', made for the same link model and band.</source>
      <translation>Eine Datei aus 'Kalibrieren', erstellt für dieselbe Berechnung und dasselbe Band.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Calibration files (*.json)</source>
      <translation>Kalibrierungsdateien (*.json)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>IEEE 802.15.4</source>
      <translation>IEEE 802.15.4</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Sub-GHz FSK</source>
      <translation>Sub-GHz-FSK</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>LoRa SF7</source>
      <translation>LoRa SF7</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>LoRa SF12</source>
      <translation>LoRa SF12</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Fresnel clearance (0 to 1)</source>
      <translation>Freier Anteil der Fresnelzone (0 bis 1)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>For line of sight: the share of the first Fresnel zone, at the radio's frequency, that must also be clear of ground and roofs. 0.6 is customary.</source>
      <translation>Für die Sichtlinie: der Anteil der ersten Fresnelzone, bei der Frequenz des Funkmoduls, der ebenfalls frei von Boden und Dächern sein muss. Üblich ist 0,6.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Fade margin (dB)</source>
      <translation>Schwundreserve (dB)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>What the link budget holds in reserve against fading.</source>
      <translation>Was das Linkbudget gegen Schwund in Reserve hält.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Antenna gain at each end (dBi)</source>
      <translation>Antennengewinn je Ende (dBi)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Replaces the radio's own, which is in turn: {values}.</source>
      <translation>Ersetzt den Wert des Funkmoduls, der der Reihe nach beträgt: {values}.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Position error (m)</source>
      <translation>Lagefehler (m)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>The standard deviation, on each axis, of where a node really stands. A node keeps to its side of a wall.</source>
      <translation>Die Standardabweichung je Achse des Ortes, an dem ein Knoten wirklich steht. Ein Knoten bleibt auf seiner Seite einer Wand.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Height error (m)</source>
      <translation>Höhenfehler (m)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>The standard deviation of the heights of roofs, and of the terrain between nodes.</source>
      <translation>Die Standardabweichung der Dachhöhen und des Geländes zwischen den Knoten.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Error of the predicted loss (dB)</source>
      <translation>Fehler der vorhergesagten Dämpfung (dB)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/link_model.py" />
      <source>Its standard deviation, for a link budget. If empty, the model's own.</source>
      <translation>Seine Standardabweichung, für ein Linkbudget. Wenn leer, die des Modells.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/mac.py" />
      <source>Packet error rate of a link (0 to 1)</source>
      <translation>Paketfehlerrate einer Verbindung (0 bis 1)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/mac.py" />
      <source>Packet length on the air (bytes)</source>
      <translation>Paketlänge auf der Funkstrecke (Byte)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/mac.py" />
      <source>With every header, that of the physical layer included.</source>
      <translation>Mit allen Headern, auch dem der Bitübertragungsschicht.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/mac.py" />
      <source>Processing delay (ms a hop)</source>
      <translation>Verarbeitungszeit (ms je Hop)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/mac.py" />
      <source>The time that a node takes before it hands a packet on.</source>
      <translation>Die Zeit, die ein Knoten braucht, bevor er ein Paket weitergibt.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/mac.py" />
      <source>Retries</source>
      <translation>Wiederholungen</translation>
    </message>
    <message>
      <location filename="../processing/parameters/mac.py" />
      <source>Further attempts after the first, up to 7. With 0 there are no acknowledgements.</source>
      <translation>Weitere Versuche nach dem ersten, bis zu 7. Bei 0 gibt es keine Bestätigungen.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/mac.py" />
      <source>Least backoff exponent</source>
      <translation>Kleinster Backoff-Exponent</translation>
    </message>
    <message>
      <location filename="../processing/parameters/mac.py" />
      <source>The standard's macMinBE, up to 8. Each step doubles the random wait before sending.</source>
      <translation>Das macMinBE des Standards, bis zu 8. Jede Stufe verdoppelt die zufällige Wartezeit vor dem Senden.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/mac.py" />
      <source>PACKET_BYTES is {bytes}, but IEEE 802.15.4 at 2.4 GHz sends {most} at most.</source>
      <translation>PACKET_BYTES ist {bytes}, doch IEEE 802.15.4 sendet bei 2,4 GHz höchstens {most}.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/network.py" />
      <source>From 'Build links', or your own with the fields node and role.</source>
      <translation>Aus 'Verbindungen berechnen' oder eigene mit den Feldern node und role.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/network.py" />
      <source>From 'Build links', or your own with the fields from_node and to_node.</source>
      <translation>Aus 'Verbindungen berechnen' oder eigene mit den Feldern from_node und to_node.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/network.py" />
      <source>The candidates that are built: from a plan, or your own with the field node.</source>
      <translation>Die gebauten Kandidaten: aus einem Plan oder eigene mit dem Feld node.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/network.py" />
      <source>The base sites that are built: from a plan, or your own with the field node.</source>
      <translation>Die gebauten Basisstandorte: aus einem Plan oder eigene mit dem Feld node.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/network.py" />
      <source>NODES has no such node. Give the layers of one run.</source>
      <translation>NODES hat keinen solchen Knoten. Geben Sie die Layer desselben Laufs an.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/network.py" />
      <source>Every base station, sensor, candidate site and installed relay.</source>
      <translation>Alle Basisstationen, Sensoren, Kandidatenstandorte und installierten Relais.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/network.py" />
      <source>Every pair of nodes that can talk.</source>
      <translation>Alle Knotenpaare, die einander erreichen.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/probe.py" />
      <source>Above the ground, of the sensor that is tried in each cell. '5 ft' is understood.</source>
      <translation>Über dem Boden, für den Sensor, der in jeder Zelle probiert wird. '5 ft' wird verstanden.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/probe.py" />
      <source>Sensor antenna height (m)</source>
      <translation>Antennenhöhe der Sensoren (m)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/probe.py" />
      <source>Sensor antenna gain (dBi)</source>
      <translation>Antennengewinn der Sensoren (dBi)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/probe.py" />
      <source>Less the cable's loss. If empty, ANTENNA_GAIN.</source>
      <translation>Abzüglich der Kabeldämpfung. Wenn leer, ANTENNA_GAIN.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/probe.py" />
      <source>Sensor power (dBm)</source>
      <translation>Leistung der Sensoren (dBm)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/probe.py" />
      <source>If empty, the radio's.</source>
      <translation>Wenn leer, die des Funkmoduls.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/probe.py" />
      <source>{setting} is {text}. The map takes the middle sensor's value: {value}.</source>
      <translation>{setting} ist {text}. Die Karte nimmt den Wert des mittleren Sensors: {value}.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/probe.py" />
      <source>the radio's</source>
      <translation>wie beim Funkgerät</translation>
    </message>
    <message>
      <location filename="../processing/parameters/purchases.py" />
      <source>Cost of a base station at the site</source>
      <translation>Kosten einer Basisstation am Standort</translation>
    </message>
    <message>
      <location filename="../processing/parameters/purchases.py" />
      <source>0 for one that exists. One that costs more is built only if the plan buys it.</source>
      <translation>0 für eine vorhandene. Eine, die mehr kostet, wird nur gebaut, wenn der Plan sie kauft.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/purchases.py" />
      <source>Masts (m added: cost added)</source>
      <translation>Masten (zusätzliche m: zusätzliche Kosten)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/purchases.py" />
      <source>Such as 0: 0; 5: 200; 15: 900. Each candidate and each base station with a cost gets these options, and a plan buys at most one of them.</source>
      <translation>Etwa 0: 0; 5: 200; 15: 900. Jeder Kandidat und jede Basisstation mit Kosten erhält diese Varianten, und ein Plan kauft höchstens eine davon.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/purchases.py" />
      <source>Value of a sensor</source>
      <translation>Wert eines Sensors</translation>
    </message>
    <message>
      <location filename="../processing/parameters/purchases.py" />
      <source>What serving it is worth, where not all are served. Nothing is bought for 0.</source>
      <translation>Was seine Versorgung wert ist, wenn nicht alle versorgt werden. Für 0 wird nichts gekauft.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/purchases.py" />
      <source>The most other sensors that may have a route through it. Empty is no limit.</source>
      <translation>Wie viele andere Sensoren höchstens eine Route durch ihn haben dürfen. Leer heißt unbegrenzt.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/purchases.py" />
      <source>The most sensors that may have a route to it. Empty is no limit.</source>
      <translation>Wie viele Sensoren höchstens eine Route zu ihr haben dürfen. Leer heißt unbegrenzt.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/purchases.py" />
      <source>Capacity of a sensor</source>
      <translation>Kapazität eines Sensors</translation>
    </message>
    <message>
      <location filename="../processing/parameters/purchases.py" />
      <source>Capacity of a relay</source>
      <translation>Kapazität eines Relais</translation>
    </message>
    <message>
      <location filename="../processing/parameters/purchases.py" />
      <source>Capacity of a base station</source>
      <translation>Kapazität einer Basisstation</translation>
    </message>
    <message>
      <location filename="../processing/parameters/refusals.py" />
      <source>Give a number, with a point for decimals and no unit.</source>
      <translation>Geben Sie eine Zahl mit Dezimalpunkt und ohne Einheit an.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/refusals.py" />
      <source>{setting} is missing.</source>
      <translation>{setting} fehlt.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/refusals.py" />
      <source>Give a value for '{label}'.</source>
      <translation>Geben Sie einen Wert für '{label}' an.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/refusals.py" />
      <source>There is no such file or layer; check the path.</source>
      <translation>Es gibt keine solche Datei und keinen solchen Layer; prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/refusals.py" />
      <source>Give a number, {least:g} or more.</source>
      <translation>Geben Sie eine Zahl ab {least:g} an.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/settings.py" />
      <source>Algorithm</source>
      <translation>Algorithmus</translation>
    </message>
    <message>
      <location filename="../processing/parameters/settings.py" />
      <source>{name} (temporary layer)</source>
      <translation>{name} (temporärer Layer)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/settings.py" />
      <source>{layer}, its {count} selected features</source>
      <translation>{layer}, davon {count} gewählte Objekte</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>CRS of tables with x and y</source>
      <translation>KBS von Tabellen mit x und y</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>For lists of sites with the columns x and y, or easting and northing.</source>
      <translation>Für Standortlisten mit den Spalten x und y oder easting und northing.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Polygons for buildings, or lines for walls.</source>
      <translation>Polygone für Gebäude oder Linien für Mauern.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Obstacle height above the ground (m)</source>
      <translation>Hindernishöhe über Grund (m)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>An obstacle without a height cannot be seen over.</source>
      <translation>Über ein Hindernis ohne Höhe hinweg besteht keine Sicht.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>An elevation raster in any CRS. Without one, the ground is level.</source>
      <translation>Ein Höhenraster in beliebigem KBS. Ohne Raster ist der Boden eben.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Obstacles</source>
      <translation>Hindernisse</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>As the raster states, else metres</source>
      <translation>Wie im Raster angegeben, sonst Meter</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Metres</source>
      <translation>Meter</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Feet</source>
      <translation>Fuß</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Unit of the terrain's heights</source>
      <translation>Einheit der Geländehöhen</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Few rasters state it, and those with a CRS in feet are mostly in feet.</source>
      <translation>Wenige Raster geben sie an, und solche mit einem KBS in Fuß sind meist in Fuß.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Bare ground</source>
      <translation>Nackter Boden</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Surface with roofs and trees</source>
      <translation>Oberfläche mit Dächern und Bäumen</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>What the terrain shows</source>
      <translation>Was das Gelände zeigt</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Most free data, such as Copernicus and SRTM, are surfaces: mapped obstacles and vegetation are then taken out of them. The last two are heights stored as colours.</source>
      <translation>Die meisten freien Daten, etwa Copernicus und SRTM, sind Oberflächen: Kartierte Hindernisse und Vegetation werden dann herausgerechnet. Die letzten beiden sind als Farben gespeicherte Höhen.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Water level (m above sea level)</source>
      <translation>Wasserstand (m über dem Meeresspiegel)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Terrain below this is water at this level: 0 for a raster that shows the sea floor.</source>
      <translation>Gelände darunter ist Wasser auf dieser Höhe: 0 für ein Raster, das den Meeresboden zeigt.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Points, or a table with longitude and latitude columns.</source>
      <translation>Punkte oder eine Tabelle mit den Spalten longitude und latitude.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Sensor name</source>
      <translation>Name des Sensors</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>One point or many. Results are in this layer's CRS.</source>
      <translation>Ein Punkt oder mehrere. Die Ergebnisse liegen im KBS dieses Layers.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Base station antenna height (m)</source>
      <translation>Antennenhöhe der Basisstationen (m)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Base station name</source>
      <translation>Name der Basisstation</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Points where a relay may go, such as lamp posts.</source>
      <translation>Punkte, an denen ein Relais stehen darf, etwa Laternenmasten.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Candidate antenna height (m)</source>
      <translation>Antennenhöhe der Kandidaten (m)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Candidate name</source>
      <translation>Name des Kandidaten</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Relays already in the field: always kept, and free.</source>
      <translation>Relais, die schon im Feld stehen: Sie bleiben immer und kosten nichts.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Installed relay antenna height (m)</source>
      <translation>Antennenhöhe der installierten Relais (m)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Installed relay name</source>
      <translation>Name des installierten Relais</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Above the ground: a number, a field or an expression. '40 ft' is understood.</source>
      <translation>Über Grund: eine Zahl, ein Feld oder ein Ausdruck. '40 ft' wird verstanden.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>If empty, a field called name or id, else the role and the feature id.</source>
      <translation>Wenn leer, ein Feld namens name oder id, sonst Rolle und Objektkennung.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Cost of a relay at the site</source>
      <translation>Kosten eines Relais am Standort</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Zero or more, in any one currency. The plan is the cheapest.</source>
      <translation>Null oder mehr, in einer beliebigen Währung. Der Plan ist der günstigste.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>False for end devices that carry no one else's packets.</source>
      <translation>false für Endgeräte, die keine fremden Pakete weiterleiten.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Loss for each wall crossed (dB)</source>
      <translation>Dämpfung je durchquerter Wand (dB)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>For the link budget. The way over the roofs is taken where it loses less.</source>
      <translation>Für das Linkbudget. Der Weg über die Dächer gilt, wo er weniger dämpft.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Vegetation</source>
      <translation>Vegetation</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>For the link budget. The loss grows with the depth crossed.</source>
      <translation>Für das Linkbudget. Die Dämpfung wächst mit der durchquerten Tiefe.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Vegetation height above the ground (m)</source>
      <translation>Vegetationshöhe über Grund (m)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>A path above this height loses nothing.</source>
      <translation>Ein Pfad oberhalb dieser Höhe wird nicht gedämpft.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>A raster of ESA WorldCover classes. Where it has a value, it replaces SURROUNDINGS.</source>
      <translation>Ein Raster mit Klassen von ESA WorldCover. Wo es einen Wert hat, ersetzt es SURROUNDINGS.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Relay antenna gain (dBi)</source>
      <translation>Antennengewinn der Relais (dBi)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Relay power (dBm)</source>
      <translation>Leistung der Relais (dBm)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Base station antenna gain (dBi)</source>
      <translation>Antennengewinn der Basisstationen (dBi)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Base station power (dBm)</source>
      <translation>Leistung der Basisstationen (dBm)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Less the cable's loss. Where it is empty or NULL, ANTENNA_GAIN.</source>
      <translation>Abzüglich der Kabeldämpfung. Wo leer oder NULL, ANTENNA_GAIN.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/site.py" />
      <source>Where it is empty or NULL, the radio's. The weaker direction decides a link.</source>
      <translation>Wo leer oder NULL, die des Funkmoduls. Die schwächere Richtung entscheidet über eine Verbindung.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/survey.py" />
      <source>A table, or a CSV file as a spreadsheet saves it, with a row for each measurement.</source>
      <translation>Eine Tabelle oder eine CSV-Datei, wie eine Tabellenkalkulation sie speichert, mit einer Zeile je Messung.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/survey.py" />
      <source>Survey</source>
      <translation>Feldmessung</translation>
    </message>
    <message>
      <location filename="../processing/parameters/survey.py" />
      <source>Least delivery (0 to 1)</source>
      <translation>Mindestzustellrate (0 bis 1)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/survey.py" />
      <source>A measured pair links if its worse direction delivers this share of packets.</source>
      <translation>Ein gemessenes Paar ist verbunden, wenn seine schlechtere Richtung diesen Anteil der Pakete zustellt.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/survey.py" />
      <source>A table, a layer of points or a log file, with rssi, snr or loss. Each end of a row is a node's name, a longitude and latitude, or the fixed end.</source>
      <translation>Eine Tabelle, ein Punktlayer oder eine Protokolldatei mit rssi, snr oder loss. Jedes Ende einer Zeile ist der Name eines Knotens, eine Länge und Breite oder das feste Ende.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/survey.py" />
      <source>Sender</source>
      <translation>Sender</translation>
    </message>
    <message>
      <location filename="../processing/parameters/survey.py" />
      <source>A node's name, else its number. If empty, a field such as from.</source>
      <translation>Der Name eines Knotens, sonst seine Nummer. Wenn leer, ein Feld wie from.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/survey.py" />
      <source>Receiver</source>
      <translation>Empfänger</translation>
    </message>
    <message>
      <location filename="../processing/parameters/survey.py" />
      <source>A node's name, else its number. If empty, a field such as to.</source>
      <translation>Der Name eines Knotens, sonst seine Nummer. Wenn leer, ein Feld wie to.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/survey.py" />
      <source>A fraction or a percentage. If this and RSSI are empty, a field such as pdr.</source>
      <translation>Ein Anteil oder ein Prozentwert. Wenn dies und RSSI leer sind, ein Feld wie pdr.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/survey.py" />
      <source>RSSI (dBm)</source>
      <translation>RSSI (dBm)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/survey.py" />
      <source>For the fit of path loss. If this and delivery are empty, a field such as rssi.</source>
      <translation>Für die Anpassung des Pfadverlusts. Wenn dies und die Zustellrate leer sind, ein Feld wie rssi.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/survey.py" />
      <source>What the rows name nodes by</source>
      <translation>Womit die Zeilen Knoten benennen</translation>
    </message>
    <message>
      <location filename="../processing/parameters/survey.py" />
      <source>A field of the nodes: name, source_id, node, or one of your own. If empty, the name, else the node number.</source>
      <translation>Ein Feld der Knoten: name, source_id, node oder ein eigenes. Wenn leer, der Name, sonst die Knotennummer.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>It fixes the band, the hop limit, who forwards and what a node can carry.</source>
      <translation>Sie legt das Band fest, das Hop-Limit, wer weiterleitet und was ein Knoten tragen kann.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>Technology</source>
      <translation>Technik</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>It fixes frequency, power and duty cycle: the makers' defaults, not legal advice.</source>
      <translation>Sie legt Frequenz, Leistung und Sendezeitanteil fest: die Vorgaben der Hersteller, keine Rechtsberatung.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>Region</source>
      <translation>Region</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>Packet length (bytes)</source>
      <translation>Paketlänge (Bytes)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>The radio's payload, with the protocol's headers.</source>
      <translation>Die Nutzlast des Funkmoduls, mit den Headern des Protokolls.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>Time between packets (s)</source>
      <translation>Zeit zwischen Paketen (s)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>From one sensor.</source>
      <translation>Von einem Sensor.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>The charge that can be used. Empty is mains or solar power.</source>
      <translation>Die nutzbare Ladung. Leer heißt Netz- oder Solarstrom.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>Sensor battery (mAh)</source>
      <translation>Batterie der Sensoren (mAh)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>Relay battery (mAh)</source>
      <translation>Batterie der Relais (mAh)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>How long a battery must last.</source>
      <translation>Wie lange eine Batterie halten muss.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>If empty, that of a typical radio chip alone.</source>
      <translation>Wenn leer, der eines typischen Funkchips allein.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>Add the mean draw of the processor and the probe.</source>
      <translation>Rechnen Sie den mittleren Verbrauch von Prozessor und Messfühler hinzu.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>Current while sending (mA)</source>
      <translation>Strom beim Senden (mA)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>Current while listening (mA)</source>
      <translation>Strom beim Empfangen (mA)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>Current while asleep (mA)</source>
      <translation>Strom im Schlaf (mA)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>For LoRa only. If empty, the technology's.</source>
      <translation>Nur für LoRa. Wenn leer, der Wert der Technik.</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>Spreading factor (7 to 12)</source>
      <translation>Spreizfaktor (7 bis 12)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>Bandwidth (kHz)</source>
      <translation>Bandbreite (kHz)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>Coding rate (5 to 8, for 4/5 to 4/8)</source>
      <translation>Coderate (5 bis 8, für 4/5 bis 4/8)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>Meshtastic's hop limit (0 to 7)</source>
      <translation>Hop-Limit von Meshtastic (0 bis 7)</translation>
    </message>
    <message>
      <location filename="../processing/parameters/technology.py" />
      <source>As set on the devices, where it counts repeats. If empty, 3, which is MAX_HOPS 4.</source>
      <translation>Wie an den Geräten eingestellt, wo es Wiederholungen zählt. Wenn leer, 3, also MAX_HOPS 4.</translation>
    </message>
    <message>
      <location filename="../processing/running/algorithm.py" />
      <source>Prepare</source>
      <translation>Vorbereiten</translation>
    </message>
    <message>
      <location filename="../processing/running/algorithm.py" />
      <source>Plan</source>
      <translation>Planen</translation>
    </message>
    <message>
      <location filename="../processing/running/algorithm.py" />
      <source>Verify</source>
      <translation>Prüfen</translation>
    </message>
    <message>
      <location filename="../processing/running/algorithm.py" />
      <source>Warnings, one a line</source>
      <translation>Warnungen, eine je Zeile</translation>
    </message>
    <message>
      <location filename="../processing/running/packages.py" />
      <source>RelayPlan needs Python packages that this QGIS lacks: {names}.</source>
      <translation>RelayPlan braucht Python-Pakete, die diesem QGIS fehlen: {names}.</translation>
    </message>
    <message>
      <location filename="../processing/running/packages.py" />
      <source>{name} is installed, but does not load: {cause}</source>
      <translation>{name} ist installiert, lädt aber nicht: {cause}</translation>
    </message>
    <message>
      <location filename="../processing/running/packages.py" />
      <source>Remove any package that pip has added to QGIS's Python, or reinstall QGIS.</source>
      <translation>Entfernen Sie alle Pakete, die pip dem Python von QGIS hinzugefügt hat, oder installieren Sie QGIS neu.</translation>
    </message>
    <message>
      <location filename="../processing/running/packages.py" />
      <source>Run this in a terminal, then restart QGIS: {command}</source>
      <translation>Führen Sie dies in einem Terminal aus, und starten Sie QGIS dann neu: {command}</translation>
    </message>
    <message>
      <location filename="../processing/running/packages.py" />
      <source>Install the newest QGIS from qgis.org, which includes them, or choose the newest {packages} under Advanced Install in OSGeo4W Setup. Then restart QGIS.</source>
      <translation>Installieren Sie das neueste QGIS von qgis.org, das sie enthält, oder wählen Sie in OSGeo4W Setup unter Advanced Install die neuesten {packages}. Starten Sie QGIS dann neu.</translation>
    </message>
    <message>
      <location filename="../processing/running/packages.py" />
      <source>Install the newest QGIS for macOS from qgis.org, or QGIS with these packages from conda-forge. The installers of 3.44.4 and 3.44.6 lack pandas and GeoPandas.</source>
      <translation>Installieren Sie das neueste QGIS für macOS von qgis.org oder QGIS mit diesen Paketen von conda-forge. Den Installern von 3.44.4 und 3.44.6 fehlen pandas und GeoPandas.</translation>
    </message>
    <message>
      <location filename="../processing/running/packages.py" />
      <source>Upgrade the system, to Debian 12 or Ubuntu 24.04 for example, or install QGIS with these packages from conda-forge.</source>
      <translation>Aktualisieren Sie das System, etwa auf Debian 12 oder Ubuntu 24.04, oder installieren Sie QGIS mit diesen Paketen von conda-forge.</translation>
    </message>
    <message>
      <location filename="../processing/running/packages.py" />
      <source>Install {packages} with the package manager that installed QGIS, then restart QGIS.</source>
      <translation>Installieren Sie {packages} mit der Paketverwaltung, die QGIS installiert hat, und starten Sie QGIS dann neu.</translation>
    </message>
    <message>
      <location filename="../processing/running/packages.py" />
      <source>{name} {oldest} or later, not {found}</source>
      <translation>{name} ab {oldest}, nicht {found}</translation>
    </message>
    <message>
      <location filename="../processing/running/packages.py" />
      <source>RelayPlan needs newer Python packages than this QGIS has: {names}.</source>
      <translation>RelayPlan braucht neuere Python-Pakete, als dieses QGIS hat: {names}.</translation>
    </message>
    <message>
      <location filename="../ui/desktop.py" />
      <source>RelayPlan panel</source>
      <translation>RelayPlan-Bedienfeld</translation>
    </message>
    <message>
      <location filename="../ui/desktop.py" />
      <source>Edit the model '{name}'…</source>
      <translation>Modell '{name}' bearbeiten…</translation>
    </message>
    <message>
      <location filename="../ui/panel/dock.py" />
      <source>Set up</source>
      <translation>Einrichten</translation>
    </message>
    <message>
      <location filename="../ui/panel/dock.py" />
      <source>Result</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <location filename="../ui/panel/dock.py" />
      <source>Inspect</source>
      <translation>Untersuchen</translation>
    </message>
    <message>
      <location filename="../ui/panel/fields.py" />
      <source>None</source>
      <translation>Keine Auswahl</translation>
    </message>
    <message>
      <location filename="../ui/panel/fields.py" />
      <source>Choose…</source>
      <translation>Wählen…</translation>
    </message>
    <message>
      <location filename="../ui/panel/fields.py" />
      <source>Another radio</source>
      <translation>Ein anderes Funkmodul</translation>
    </message>
    <message>
      <location filename="../ui/panel/fields.py" />
      <source>Any chance: the cheapest plan</source>
      <translation>Beliebige Chance: der günstigste Plan</translation>
    </message>
    <message>
      <location filename="../ui/panel/fields.py" />
      <source>{percent} % sure</source>
      <translation>Zu {percent} % sicher</translation>
    </message>
    <message>
      <location filename="../ui/panel/fields.py" />
      <source>Such as {example}</source>
      <translation>Etwa {example}</translation>
    </message>
    <message>
      <location filename="../ui/panel/fields.py" />
      <source>No limit</source>
      <translation>Unbegrenzt</translation>
    </message>
    <message>
      <location filename="../ui/panel/fields.py" />
      <source>The model's own</source>
      <translation>Wie das Modell</translation>
    </message>
    <message>
      <location filename="../ui/panel/fields.py" />
      <source>Mains or solar</source>
      <translation>Netz oder Solar</translation>
    </message>
    <message>
      <location filename="../ui/panel/fields.py" />
      <source>From the radio</source>
      <translation>Wie das Funkmodul</translation>
    </message>
    <message>
      <location filename="../ui/panel/follow_ups.py" />
      <source>Does it keep the technology's rules?</source>
      <translation>Hält es die Regeln der Technik ein?</translation>
    </message>
    <message>
      <location filename="../ui/panel/form.py" />
      <source>More settings</source>
      <translation>Weitere Einstellungen</translation>
    </message>
    <message>
      <location filename="../ui/panel/height_offers.py" />
      <source>Use the field '{field}' of {layer}</source>
      <translation>Feld '{field}' von {layer} verwenden</translation>
    </message>
    <message>
      <location filename="../ui/panel/inspect_page.py" />
      <source>Remove all pins and bans</source>
      <translation>Alle Festlegungen und Sperren entfernen</translation>
    </message>
    <message>
      <location filename="../ui/panel/inspect_page.py" />
      <source>Choose a tool above, then click the map.</source>
      <translation>Wählen Sie oben ein Werkzeug, und klicken Sie dann in die Karte.</translation>
    </message>
    <message>
      <location filename="../ui/panel/locating.py" />
      <source>'{value}' is not a place on the map.</source>
      <translation>'{value}' ist kein Ort auf der Karte.</translation>
    </message>
    <message>
      <location filename="../ui/panel/locating.py" />
      <source>Give the latitude first, up to 84 degrees, and then the longitude.</source>
      <translation>Geben Sie zuerst die Breite an, bis 84 Grad, und dann die Länge.</translation>
    </message>
    <message>
      <location filename="../ui/panel/locating.py" />
      <source>'{value}' is outside the project's coordinate system.</source>
      <translation>'{value}' liegt außerhalb des Koordinatensystems des Projekts.</translation>
    </message>
    <message>
      <location filename="../ui/panel/locating.py" />
      <source>Give the latitude first, or start a new project.</source>
      <translation>Geben Sie zuerst die Breite an, oder beginnen Sie ein neues Projekt.</translation>
    </message>
    <message>
      <location filename="../ui/panel/locating.py" />
      <source>Map view</source>
      <translation>Kartenausschnitt</translation>
    </message>
    <message>
      <location filename="../ui/panel/locating.py" />
      <source>The map shows no place on Earth.</source>
      <translation>Die Karte zeigt keinen Ort auf der Erde.</translation>
    </message>
    <message>
      <location filename="../ui/panel/locating.py" />
      <source>Go to the site's latitude and longitude, or add a map.</source>
      <translation>Springen Sie zu Breite und Länge des Gebiets, oder fügen Sie eine Karte hinzu.</translation>
    </message>
    <message>
      <location filename="../ui/panel/making_sites.py" />
      <source>On a grid</source>
      <translation>In einem Gitter</translation>
    </message>
    <message>
      <location filename="../ui/panel/making_sites.py" />
      <source>On high points</source>
      <translation>Auf Hochpunkten</translation>
    </message>
    <message>
      <location filename="../ui/panel/making_sites.py" />
      <source>On the corners of buildings</source>
      <translation>An Gebäudeecken</translation>
    </message>
    <message>
      <location filename="../ui/panel/next_steps.py" />
      <source>Weak points…</source>
      <translation>Schwachstellen…</translation>
    </message>
    <message>
      <location filename="../ui/panel/next_steps.py" />
      <source>What being surer costs…</source>
      <translation>Was mehr Sicherheit kostet…</translation>
    </message>
    <message>
      <location filename="../ui/panel/next_steps.py" />
      <source>What hops and routes cost…</source>
      <translation>Was Hops und Routen kosten…</translation>
    </message>
    <message>
      <location filename="../ui/panel/next_steps.py" />
      <source>What each budget buys…</source>
      <translation>Was jedes Budget bringt…</translation>
    </message>
    <message>
      <location filename="../ui/panel/next_steps.py" />
      <source>Simulate the traffic…</source>
      <translation>Verkehr simulieren…</translation>
    </message>
    <message>
      <location filename="../ui/panel/next_steps.py" />
      <source>Where to put test radios…</source>
      <translation>Wohin mit den Testfunkgeräten…</translation>
    </message>
    <message>
      <location filename="../ui/panel/next_steps.py" />
      <source>Apply a survey…</source>
      <translation>Feldmessung anwenden…</translation>
    </message>
    <message>
      <location filename="../ui/panel/next_steps.py" />
      <source>With the gaps in the map's view</source>
      <translation>Mit den Lücken im Kartenausschnitt</translation>
    </message>
    <message>
      <location filename="../ui/panel/next_steps.py" />
      <source>With the gaps in '{layer}'</source>
      <translation>Mit den Lücken in '{layer}'</translation>
    </message>
    <message>
      <location filename="../ui/panel/notes.py" />
      <source>One hop leaves no room for a relay. To have the plan choose the base stations, place more than you need and give them a BASE_COST.</source>
      <translation>Ein Hop lässt keinen Platz für ein Relais. Damit der Plan die Basisstationen wählt, setzen Sie mehr als nötig und geben Sie ihnen BASE_COST.</translation>
    </message>
    <message>
      <location filename="../ui/panel/notes.py" />
      <source>Used only where the land cover has no value.</source>
      <translation>Gilt nur, wo die Landbedeckung keinen Wert hat.</translation>
    </message>
    <message>
      <location filename="../ui/panel/notes.py" />
      <source>A fade margin of {margin} dB on top pays for the same risk twice. {usual} will do.</source>
      <translation>Eine zusätzliche Schwundreserve von {margin} dB bezahlt dasselbe Risiko doppelt. {usual} genügen.</translation>
    </message>
    <message>
      <location filename="../ui/panel/notes.py" />
      <source>The plan heeds the terrain and the buildings.</source>
      <translation>Der Plan beachtet das Gelände und die Gebäude.</translation>
    </message>
    <message>
      <location filename="../ui/panel/notes.py" />
      <source>The plan heeds the terrain, and knows of no buildings.</source>
      <translation>Der Plan beachtet das Gelände und kennt keine Gebäude.</translation>
    </message>
    <message>
      <location filename="../ui/panel/notes.py" />
      <source>The plan heeds the buildings, and takes the ground as level.</source>
      <translation>Der Plan beachtet die Gebäude und nimmt den Boden als eben an.</translation>
    </message>
    <message>
      <location filename="../ui/panel/notes.py" />
      <source>Without map data, the plan takes the ground as level and without buildings.</source>
      <translation>Ohne Kartendaten nimmt der Plan den Boden als eben und unbebaut an.</translation>
    </message>
    <message>
      <location filename="../ui/panel/notes.py" />
      <source>Links need a line of sight. Hop limit: {hops}.</source>
      <translation>Verbindungen brauchen freie Sicht. Hop-Limit: {hops}.</translation>
    </message>
    <message>
      <location filename="../ui/panel/notes.py" />
      <source>{frequency} MHz, {power} dBm, hop limit {hops}. From a {mast} m pole to a sensor at {sensor} m, it reaches {distance} at best.</source>
      <translation>{frequency} MHz, {power} dBm, Hop-Limit {hops}. Von einem {mast} m hohen Mast zu einem Sensor auf {sensor} m reicht es bestenfalls {distance}.</translation>
    </message>
    <message>
      <location filename="../ui/panel/notes.py" />
      <source>Calibrated.</source>
      <translation>Kalibriert.</translation>
    </message>
    <message>
      <location filename="../ui/panel/notes.py" />
      <source>Its least chance of a route once the plan is built. Surer plans cost more.</source>
      <translation>Seine kleinste Chance auf eine Route nach dem Bau. Sicherere Pläne kosten mehr.</translation>
    </message>
    <message>
      <location filename="../ui/panel/notes.py" />
      <source>The cheapest plan leans on doubtful links. The result says how sure it is.</source>
      <translation>Der günstigste Plan stützt sich auf zweifelhafte Verbindungen. Das Ergebnis sagt, wie sicher er ist.</translation>
    </message>
    <message>
      <location filename="../ui/panel/own_points.py" />
      <source>'{layer}' is a table, which the map does not show.</source>
      <translation>'{layer}' ist eine Tabelle, die die Karte nicht zeigt.</translation>
    </message>
    <message>
      <location filename="../ui/panel/own_points.py" />
      <source>Edit its rows instead, or load it as points.</source>
      <translation>Bearbeiten Sie stattdessen ihre Zeilen, oder laden Sie sie als Punkte.</translation>
    </message>
    <message>
      <location filename="../ui/panel/own_points.py" />
      <source>{layer} (copy)</source>
      <translation>{layer} (Kopie)</translation>
    </message>
    <message>
      <location filename="../ui/panel/own_points.py" />
      <source>The panel now uses '{copy}', kept in the project. '{layer}' is unchanged.</source>
      <translation>Das Bedienfeld verwendet nun '{copy}', das im Projekt gespeichert wird. '{layer}' ist unverändert.</translation>
    </message>
    <message>
      <location filename="../ui/panel/profile_chart.py" />
      <source>Sight line</source>
      <translation>Sichtlinie</translation>
    </message>
    <message>
      <location filename="../ui/panel/profile_chart.py" />
      <source>Fresnel zone</source>
      <translation>Fresnelzone</translation>
    </message>
    <message>
      <location filename="../ui/panel/profile_chart.py" />
      <source>Ground</source>
      <translation>Boden</translation>
    </message>
    <message>
      <location filename="../ui/panel/profile_chart.py" />
      <source>Obstacle</source>
      <translation>Hindernis</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>Unserved sensors. Click one to zoom to it.</source>
      <translation>Unversorgte Sensoren. Ein Klick zoomt zum Sensor.</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>There is no plan yet.</source>
      <translation>Es gibt noch keinen Plan.</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>The copy</source>
      <translation>Die Kopie</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>Map where one more sensor would be heard.</source>
      <translation>Kartieren, wo ein weiterer Sensor empfangen würde.</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>Check</source>
      <translation>Prüfen</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>The report on the technology's rules, load and batteries.</source>
      <translation>Der Bericht über die Regeln der Technik, Last und Batterien.</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>Open the page for the client and the installer.</source>
      <translation>Die Seite für Auftraggeber und Monteur öffnen.</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>Report as a web page…</source>
      <translation>Bericht als Webseite…</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>Installation order as a table…</source>
      <translation>Aufbaureihenfolge als Tabelle…</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>Layers as a GeoPackage…</source>
      <translation>Layer als GeoPackage…</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>Coverage as a GeoTIFF…</source>
      <translation>Abdeckung als GeoTIFF…</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>Save</source>
      <translation>Speichern</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>Save the plan for Google Earth and the installer's phone.</source>
      <translation>Den Plan für Google Earth und das Telefon des Monteurs speichern.</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>Plan again for a KMZ. The layers must have a coordinate system.</source>
      <translation>Planen Sie für eine KMZ neu. Die Layer brauchen ein Koordinatensystem.</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>Save a copy</source>
      <translation>Kopie speichern</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>Sensors that are not served in full: {count} of {total}.</source>
      <translation>Nicht vollständig versorgte Sensoren: {count} von {total}.</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>Needs {hops} hops</source>
      <translation>Braucht {hops} Hops</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>Possible routes: {routes}</source>
      <translation>Mögliche Routen: {routes}</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>Routes found: {routes}</source>
      <translation>Gefundene Routen: {routes}</translation>
    </message>
    <message>
      <location filename="../ui/panel/result_page.py" />
      <source>Chance: {chance}</source>
      <translation>Chance: {chance}</translation>
    </message>
    <message>
      <location filename="../ui/panel/run.py" />
      <source>The best plan so far costs {cost}. None costs less than {bound}.</source>
      <translation>Der bisher beste Plan kostet {cost}. Keiner kostet weniger als {bound}.</translation>
    </message>
    <message>
      <location filename="../ui/panel/run_bar.py" />
      <source>Stopping…</source>
      <translation>Wird angehalten…</translation>
    </message>
    <message>
      <location filename="../ui/panel/run_bar.py" />
      <source>Keep this plan</source>
      <translation>Diesen Plan behalten</translation>
    </message>
    <message>
      <location filename="../ui/panel/run_bar.py" />
      <source>Stop searching, and take the best plan so far.</source>
      <translation>Die Suche beenden und den bisher besten Plan übernehmen.</translation>
    </message>
    <message>
      <location filename="../ui/panel/run_bar.py" />
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <location filename="../ui/panel/run_bar.py" />
      <source>Plan again</source>
      <translation>Neu planen</translation>
    </message>
    <message>
      <location filename="../ui/panel/run_bar.py" />
      <source>Make the plan</source>
      <translation>Plan erstellen</translation>
    </message>
    <message>
      <location filename="../ui/panel/run_bar.py" />
      <source>The inputs have changed since this plan was made.</source>
      <translation>Die Eingaben haben sich seit diesem Plan geändert.</translation>
    </message>
    <message>
      <location filename="../ui/panel/sections.py" />
      <source>Where?</source>
      <translation>Wo?</translation>
    </message>
    <message>
      <location filename="../ui/panel/sections.py" />
      <source>Which technology?</source>
      <translation>Welche Technik?</translation>
    </message>
    <message>
      <location filename="../ui/panel/sections.py" />
      <source>Update every (s)</source>
      <translation>Aktualisierung alle (s)</translation>
    </message>
    <message>
      <location filename="../ui/panel/sections.py" />
      <source>What surroundings?</source>
      <translation>Welche Umgebung?</translation>
    </message>
    <message>
      <location filename="../ui/panel/sections.py" />
      <source>Mostly</source>
      <translation>Überwiegend</translation>
    </message>
    <message>
      <location filename="../ui/panel/sections.py" />
      <source>How sure?</source>
      <translation>Wie sicher?</translation>
    </message>
    <message>
      <location filename="../ui/panel/sections.py" />
      <source>Each sensor</source>
      <translation>Jeder Sensor</translation>
    </message>
    <message>
      <location filename="../ui/panel/sections.py" />
      <source>Terrain, buildings and woods</source>
      <translation>Gelände, Gebäude und Wälder</translation>
    </message>
    <message>
      <location filename="../ui/panel/sections.py" />
      <source>Antennas and installed relays</source>
      <translation>Antennen und installierte Relais</translation>
    </message>
    <message>
      <location filename="../ui/panel/sections.py" />
      <source>Prices, masts and budget</source>
      <translation>Preise, Masten und Budget</translation>
    </message>
    <message>
      <location filename="../ui/panel/sections.py" />
      <source>Routes and load</source>
      <translation>Routen und Last</translation>
    </message>
    <message>
      <location filename="../ui/panel/sections.py" />
      <source>Radio and calibration</source>
      <translation>Funkmodul und Kalibrierung</translation>
    </message>
    <message>
      <location filename="../ui/panel/sections.py" />
      <source>Packets and batteries</source>
      <translation>Pakete und Batterien</translation>
    </message>
    <message>
      <location filename="../ui/panel/sections.py" />
      <source>Search, errors and names</source>
      <translation>Suche, Fehler und Namen</translation>
    </message>
    <message>
      <location filename="../ui/panel/session.py" />
      <source>Place sensors and a base station, or choose their layers.</source>
      <translation>Setzen Sie Sensoren und eine Basisstation, oder wählen Sie deren Layer.</translation>
    </message>
    <message>
      <location filename="../ui/panel/session.py" />
      <source>Pins and bans left out, since their sites are no longer candidates: {count}.</source>
      <translation>Ausgelassene Festlegungen und Sperren, da ihre Standorte keine Kandidaten mehr sind: {count}.</translation>
    </message>
    <message>
      <location filename="../ui/panel/setup_page.py" />
      <source>Calibrate…</source>
      <translation>Kalibrieren…</translation>
    </message>
    <message>
      <location filename="../ui/panel/setup_page.py" />
      <source>Fit the link model to a drive test or a range test.</source>
      <translation>Die Berechnung an eine Messfahrt oder einen Reichweitentest anpassen.</translation>
    </message>
    <message>
      <location filename="../ui/panel/setup_page.py" />
      <source>From a delay…</source>
      <translation>Aus einer Verzögerung…</translation>
    </message>
    <message>
      <location filename="../ui/panel/setup_page.py" />
      <source>Find the most hops on which packets arrive in time.</source>
      <translation>Die meisten Hops ermitteln, über die Pakete rechtzeitig ankommen.</translation>
    </message>
    <message>
      <location filename="../ui/panel/setup_page.py" />
      <source>Open example</source>
      <translation>Beispiel öffnen</translation>
    </message>
    <message>
      <location filename="../ui/panel/site_data.py" />
      <source>The map data are in the project.</source>
      <translation>Die Kartendaten sind im Projekt.</translation>
    </message>
    <message>
      <location filename="../ui/panel/site_data_dialog.py" />
      <source>Get map data</source>
      <translation>Kartendaten holen</translation>
    </message>
    <message>
      <location filename="../ui/panel/site_data_dialog.py" />
      <source>Terrain, from Copernicus</source>
      <translation>Gelände, von Copernicus</translation>
    </message>
    <message>
      <location filename="../ui/panel/site_data_dialog.py" />
      <source>Land cover, from ESA WorldCover</source>
      <translation>Landbedeckung, von ESA WorldCover</translation>
    </message>
    <message>
      <location filename="../ui/panel/site_data_dialog.py" />
      <source>Also take lamps, poles and masts as candidate sites</source>
      <translation>Auch Laternen und Masten als Kandidatenstandorte übernehmen</translation>
    </message>
    <message>
      <location filename="../ui/panel/site_data_dialog.py" />
      <source>Do without</source>
      <translation>Darauf verzichten</translation>
    </message>
    <message>
      <location filename="../ui/panel/site_data_dialog.py" />
      <source>From a file</source>
      <translation>Aus einer Datei</translation>
    </message>
    <message>
      <location filename="../ui/panel/site_data_dialog.py" />
      <source>From my Overpass server</source>
      <translation>Von meinem Overpass-Server</translation>
    </message>
    <message>
      <location filename="../ui/panel/site_data_dialog.py" />
      <source>From the public Overpass server</source>
      <translation>Vom öffentlichen Overpass-Server</translation>
    </message>
    <message>
      <location filename="../ui/panel/site_data_dialog.py" />
      <source>Other addresses</source>
      <translation>Andere Adressen</translation>
    </message>
    <message>
      <location filename="../ui/panel/site_data_dialog.py" />
      <source>Download</source>
      <translation>Herunterladen</translation>
    </message>
    <message>
      <location filename="../ui/panel/site_data_dialog.py" />
      <source>For the map's view, {width} by {height} km, from the internet:</source>
      <translation>Für den Kartenausschnitt, {width} mal {height} km, aus dem Internet:</translation>
    </message>
    <message>
      <location filename="../ui/panel/site_data_dialog.py" />
      <source>Buildings and woods, from OpenStreetMap:</source>
      <translation>Gebäude und Wälder, von OpenStreetMap:</translation>
    </message>
    <message>
      <location filename="../ui/panel/site_data_dialog.py" />
      <source>The limit is {most} km a side. Zoom in to the site first.</source>
      <translation>Die Grenze liegt bei {most} km je Seite. Zoomen Sie zuerst auf das Gebiet.</translation>
    </message>
    <message>
      <location filename="../ui/panel/site_data_dialog.py" />
      <source>From Overpass, the limit is {most} km². Zoom in, or use a file.</source>
      <translation>Mit Overpass liegt die Grenze bei {most} km². Zoomen Sie hinein, oder verwenden Sie eine Datei.</translation>
    </message>
    <message>
      <location filename="../ui/panel/where.py" />
      <source>Go to latitude, longitude</source>
      <translation>Zu Breite, Länge springen</translation>
    </message>
    <message>
      <location filename="../ui/panel/where.py" />
      <source>Such as 49.0094, 8.4044. Press Enter.</source>
      <translation>Etwa 49.0094, 8.4044. Drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
      <location filename="../ui/panel/where.py" />
      <source>Street map</source>
      <translation>Straßenkarte</translation>
    </message>
    <message>
      <location filename="../ui/panel/where.py" />
      <source>Show OpenStreetMap's map, which comes from the internet.</source>
      <translation>Die Karte von OpenStreetMap zeigen, die aus dem Internet kommt.</translation>
    </message>
    <message>
      <location filename="../ui/panel/where.py" />
      <source>Get map data…</source>
      <translation>Kartendaten holen…</translation>
    </message>
    <message>
      <location filename="../ui/panel/where.py" />
      <source>Fetch terrain, land cover, buildings and poles for the map's view.</source>
      <translation>Gelände, Landbedeckung, Gebäude und Masten für den Kartenausschnitt holen.</translation>
    </message>
    <message>
      <location filename="../ui/panel/where.py" />
      <source>In an area, or along lines…</source>
      <translation>In einer Fläche oder entlang von Linien…</translation>
    </message>
    <message>
      <location filename="../ui/panel/where.py" />
      <source>Make sites</source>
      <translation>Standorte erzeugen</translation>
    </message>
    <message>
      <location filename="../ui/panel/where.py" />
      <source>Add candidate sites for relays, all over the map's view.</source>
      <translation>Kandidatenstandorte für Relais im ganzen Kartenausschnitt ergänzen.</translation>
    </message>
    <message>
      <location filename="../ui/panel/where.py" />
      <source>The map is there now. To see it, get map data or the street map.</source>
      <translation>Die Karte steht nun dort. Um sie zu sehen, holen Sie Kartendaten oder die Straßenkarte.</translation>
    </message>
    <message>
      <location filename="../ui/project/points.py" />
      <source>The layer '{layer}' cannot be changed.</source>
      <translation>Der Layer '{layer}' lässt sich nicht ändern.</translation>
    </message>
    <message>
      <location filename="../ui/project/points.py" />
      <source>Check in its properties that it is not read-only.</source>
      <translation>Prüfen Sie in seinen Eigenschaften, ob er schreibgeschützt ist.</translation>
    </message>
    <message>
      <location filename="../ui/project/site_layers.py" />
      <source>Site</source>
      <translation>Gebiet</translation>
    </message>
    <message>
      <location filename="../ui/project/state.py" />
      <source>RelayPlan's settings in this project are damaged.</source>
      <translation>Die Einstellungen von RelayPlan in diesem Projekt sind beschädigt.</translation>
    </message>
    <message>
      <location filename="../ui/project/state.py" />
      <source>Choose them again.</source>
      <translation>Wählen Sie sie erneut.</translation>
    </message>
    <message>
      <location filename="../ui/project/state.py" />
      <source>This project's settings come from a newer RelayPlan.</source>
      <translation>Die Einstellungen dieses Projekts stammen von einem neueren RelayPlan.</translation>
    </message>
    <message>
      <location filename="../ui/project/state.py" />
      <source>Update the plugin to use them. A change in the panel replaces them.</source>
      <translation>Aktualisieren Sie die Erweiterung, um sie zu nutzen. Eine Änderung im Bedienfeld ersetzt sie.</translation>
    </message>
    <message>
      <location filename="../ui/tasks.py" />
      <source>RelayPlan failed: {error}. The message log has more.</source>
      <translation>RelayPlan ist gescheitert: {error}. Mehr steht im Protokoll.</translation>
    </message>
    <message>
      <location filename="../ui/tools/base.py" />
      <source>Working it out…</source>
      <translation>Wird berechnet…</translation>
    </message>
    <message>
      <location filename="../ui/tools/coverage.py" />
      <source>Click any place, or a site, to see what a radio there would cover.</source>
      <translation>Klicken Sie auf einen Ort oder Standort, um zu sehen, was ein Funkgerät dort abdecken würde.</translation>
    </message>
    <message>
      <location filename="../ui/tools/coverage.py" />
      <source>Reach</source>
      <translation>Reichweite</translation>
    </message>
    <message>
      <location filename="../ui/tools/coverage.py" />
      <source>Its antenna is at {own} m, and the sensors' at {height} m.</source>
      <translation>Seine Antenne ist auf {own} m, die der Sensoren auf {height} m.</translation>
    </message>
    <message>
      <location filename="../ui/tools/coverage.py" />
      <source>Dark blue has a chance of {weak} or more: {area}.</source>
      <translation>Dunkelblau hat eine Chance von mindestens {weak}: {area}.</translation>
    </message>
    <message>
      <location filename="../ui/tools/coverage.py" />
      <source>Whether the site has a route to a base is not tried.</source>
      <translation>Ob der Standort eine Route zu einer Basisstation hat, wird nicht geprüft.</translation>
    </message>
    <message>
      <location filename="../ui/tools/coverage.py" />
      <source>A radio here covers {area}.</source>
      <translation>Ein Funkgerät hier deckt {area} ab.</translation>
    </message>
    <message>
      <location filename="../ui/tools/failure.py" />
      <source>Click a relay, or any other node of the plan, to see who loses service without it.</source>
      <translation>Klicken Sie auf ein Relais oder einen anderen Knoten des Plans, um zu sehen, wer ohne ihn unversorgt bleibt.</translation>
    </message>
    <message>
      <location filename="../ui/tools/failure.py" />
      <source>Failure</source>
      <translation>Ausfall</translation>
    </message>
    <message>
      <location filename="../ui/tools/failure.py" />
      <source>Sensors that lose service (red): {count}</source>
      <translation>Sensoren, die die Versorgung verlieren (rot): {count}</translation>
    </message>
    <message>
      <location filename="../ui/tools/failure.py" />
      <source>Sensors that have another way (blue): {count}</source>
      <translation>Sensoren mit einem anderen Weg (blau): {count}</translation>
    </message>
    <message>
      <location filename="../ui/tools/failure.py" />
      <source>Loses service</source>
      <translation>Verliert die Versorgung</translation>
    </message>
    <message>
      <location filename="../ui/tools/failure.py" />
      <source>Has another way</source>
      <translation>Hat einen anderen Weg</translation>
    </message>
    <message>
      <location filename="../ui/tools/failure.py" />
      <source>If {name} fails</source>
      <translation>Wenn {name} ausfällt</translation>
    </message>
    <message>
      <location filename="../ui/tools/marking.py" />
      <source>Pinned: {pinned}. Banned: {banned}.</source>
      <translation>Festgelegt: {pinned}. Gesperrt: {banned}.</translation>
    </message>
    <message>
      <location filename="../ui/tools/marking.py" />
      <source>Click a site for a relay or a base station to buy it in any case. Click again to undo.</source>
      <translation>Klicken Sie auf einen Standort für ein Relais oder eine Basisstation, um ihn in jedem Fall zu kaufen. Ein weiterer Klick hebt das auf.</translation>
    </message>
    <message>
      <location filename="../ui/tools/marking.py" />
      <source>Pin</source>
      <translation>Festlegen</translation>
    </message>
    <message>
      <location filename="../ui/tools/marking.py" />
      <source>Click a site for a relay or a base station to rule it out. Click again to undo.</source>
      <translation>Klicken Sie auf einen Standort für ein Relais oder eine Basisstation, um ihn auszuschließen. Ein weiterer Klick hebt das auf.</translation>
    </message>
    <message>
      <location filename="../ui/tools/marking.py" />
      <source>Ban</source>
      <translation>Sperren</translation>
    </message>
    <message>
      <location filename="../ui/tools/placing.py" />
      <source>That place is outside the layer's coordinate system.</source>
      <translation>Dieser Ort liegt außerhalb des Koordinatensystems des Layers.</translation>
    </message>
    <message>
      <location filename="../ui/tools/placing.py" />
      <source>Place</source>
      <translation>Setzen</translation>
    </message>
    <message>
      <location filename="../ui/tools/placing.py" />
      <source>Click the map where each sensor goes.</source>
      <translation>Klicken Sie in die Karte, wo ein Sensor stehen soll.</translation>
    </message>
    <message>
      <location filename="../ui/tools/placing.py" />
      <source>Click the map where a base station goes.</source>
      <translation>Klicken Sie in die Karte, wo eine Basisstation stehen soll.</translation>
    </message>
    <message>
      <location filename="../ui/tools/placing.py" />
      <source>Click the map wherever a relay may go.</source>
      <translation>Klicken Sie in die Karte, wo ein Relais stehen darf.</translation>
    </message>
    <message>
      <location filename="../ui/tools/placing.py" />
      <source>Base</source>
      <translation>Basis</translation>
    </message>
    <message>
      <location filename="../ui/tools/placing.py" />
      <source>Placed '{name}'. A right click ends placing.</source>
      <translation>'{name}' gesetzt. Ein Rechtsklick beendet das Setzen.</translation>
    </message>
    <message>
      <location filename="../ui/tools/placing.py" />
      <source>Move</source>
      <translation>Verschieben</translation>
    </message>
    <message>
      <location filename="../ui/tools/placing.py" />
      <source>Click a point and then its new place, or drag it there.</source>
      <translation>Klicken Sie auf einen Punkt und dann auf seinen neuen Ort, oder ziehen Sie ihn dorthin.</translation>
    </message>
    <message>
      <location filename="../ui/tools/placing.py" />
      <source>Now click its new place.</source>
      <translation>Klicken Sie nun auf seinen neuen Ort.</translation>
    </message>
    <message>
      <location filename="../ui/tools/placing.py" />
      <source>Click a point to give it a name.</source>
      <translation>Klicken Sie auf einen Punkt, um ihn zu benennen.</translation>
    </message>
    <message>
      <location filename="../ui/tools/placing.py" />
      <source>Remove</source>
      <translation>Entfernen</translation>
    </message>
    <message>
      <location filename="../ui/tools/placing.py" />
      <source>Click a point to remove it.</source>
      <translation>Klicken Sie auf einen Punkt, um ihn zu entfernen.</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>Click two nodes to see whether they can talk, and what is in the way.</source>
      <translation>Klicken Sie auf zwei Knoten, um zu sehen, ob sie einander erreichen und was im Weg ist.</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>Profile</source>
      <translation>Profil</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>Now click the second node.</source>
      <translation>Klicken Sie nun auf den zweiten Knoten.</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>No link: they are out of range.</source>
      <translation>Keine Verbindung: Sie sind außer Reichweite.</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>These two can talk, with a chance of {chance}.</source>
      <translation>Diese beiden können sich erreichen, mit einer Chance von {chance}.</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>No link: an obstacle is in the way.</source>
      <translation>Keine Verbindung: Ein Hindernis ist im Weg.</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>No link: the terrain is in the way.</source>
      <translation>Keine Verbindung: Das Gelände ist im Weg.</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>No link: the signal is too weak.</source>
      <translation>Keine Verbindung: Das Signal ist zu schwach.</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>That point is not a node of the site.</source>
      <translation>Dieser Punkt ist kein Knoten des Gebiets.</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>Click another one.</source>
      <translation>Klicken Sie auf einen anderen.</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>Distance: {value} m</source>
      <translation>Entfernung: {value} m</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>Path loss: {value} dB</source>
      <translation>Pfadverlust: {value} dB</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>Margin: {value} dB</source>
      <translation>Reserve: {value} dB</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>Packets delivered: {value} %</source>
      <translation>Zugestellte Pakete: {value} %</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>Raising both antennas by {value} m would do.</source>
      <translation>Es würde genügen, beide Antennen um {value} m zu erhöhen.</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>No antenna height would help.</source>
      <translation>Keine Antennenhöhe würde helfen.</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>A hatched obstacle contains one of the two nodes.</source>
      <translation>Ein schraffiertes Hindernis enthält einen der beiden Knoten.</translation>
    </message>
    <message>
      <location filename="../ui/tools/profile.py" />
      <source>The terrain has a gap on this path, which was bridged.</source>
      <translation>Das Gelände hat auf diesem Pfad eine Lücke, die überbrückt wurde.</translation>
    </message>
    <message>
      <location filename="../ui/tools/routes.py" />
      <source>Click a sensor to light up its routes.</source>
      <translation>Klicken Sie auf einen Sensor, um seine Routen hervorzuheben.</translation>
    </message>
    <message>
      <location filename="../ui/tools/routes.py" />
      <source>Hops on the primary route: {hops}</source>
      <translation>Hops auf der Hauptroute: {hops}</translation>
    </message>
    <message>
      <location filename="../ui/tools/routes.py" />
      <source>Hops on route {rank}: {hops}</source>
      <translation>Hops auf Route {rank}: {hops}</translation>
    </message>
    <message>
      <location filename="../ui/tools/routes.py" />
      <source>Route {rank}, hop {hop}</source>
      <translation>Route {rank}, Hop {hop}</translation>
    </message>
    <message>
      <location filename="../ui/tools/routes.py" />
      <source>This sensor has no route.</source>
      <translation>Dieser Sensor hat keine Route.</translation>
    </message>
    <message>
      <location filename="../ui/tools/routes.py" />
      <source>This sensor was left out: {why}.</source>
      <translation>Dieser Sensor wurde ausgelassen: {why}.</translation>
    </message>
    <message>
      <location filename="../ui/tools/routes.py" />
      <source>Cost to add: {cost}</source>
      <translation>Kosten der Aufnahme: {cost}</translation>
    </message>
  </context>
</TS>
