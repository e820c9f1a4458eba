"""The look of every report, on screen and on paper."""

STYLESHEET = """
:root { color-scheme: light; --ink: #1c2733; --soft: #566573; --rule: #d9e0e6; --blue: #0b5c8f; }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { margin: 0; background: #eef1f4; color: var(--ink);
  font: 15px/1.5 system-ui, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif; }
main { max-width: 62em; margin: 2em auto; padding: 2.5em 3em; background: #fff;
  border-radius: 6px; box-shadow: 0 1px 4px #0002; }
header { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between;
  gap: 0 1em; margin-bottom: 1.3em; border-bottom: 3px solid var(--blue); }
header p, .note, figcaption { color: var(--soft); font-size: .9em; }
h1 { margin: 0 0 .3em; font-size: 1.9em; }
h2 { margin: 1.8em 0 .5em; color: var(--blue); font-size: 1.25em; break-after: avoid; }
h2 + .note { break-after: avoid; }
p, dd, .text { overflow-wrap: anywhere; }
.verdict { padding: .7em 1.3em; border-left: 5px solid; border-radius: 4px; }
.verdict.well { border-color: #00845f; background: #edf8f3; }
.verdict.attention { border-color: #d55e00; background: #fdf4ea; }
.verdict p { margin: .4em 0; }
.verdict p:first-child { font-size: 1.3em; font-weight: 600; }
.verdict h3 { margin: .9em 0 0; font-size: 1em; break-after: avoid; }
.verdict h3 + p { margin-top: .1em; }
.doubt { color: #8f3d00; overflow-wrap: anywhere; }
dl, dd, figure { margin: 0; }
.figures { display: flex; flex-wrap: wrap; gap: .7em; margin: 1em 0; break-inside: avoid; }
.figures div { flex: 1 1 7em; padding: .6em .9em; border: 1px solid var(--rule);
  border-radius: 4px; display: flex; flex-direction: column; justify-content: space-between; }
.figures dt { color: var(--soft); font-size: .85em; }
.figures dd { font-size: 1.45em; font-weight: 600; }
.pictures { display: flex; flex-wrap: wrap; justify-content: center; gap: 1.2em 4%;
  margin: 1em 0; }
figure { flex: 0 1 48%; break-inside: avoid; }
figure.wide { flex-basis: 100%; }
img { display: block; width: 100%; }
.rows { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: .9em;
  font-variant-numeric: tabular-nums; }
th, td { padding: .3em .6em; border-bottom: 1px solid var(--rule); text-align: right; }
th { border-bottom: 2px solid var(--soft); vertical-align: bottom; }
th.text { overflow-wrap: normal; }
.text { min-width: 9.5em; padding-left: 1.2em; text-align: left; }
tr, .settings div { break-inside: avoid; }
tbody tr:nth-child(even) { background: #f6f8fa; }
.form table { font-size: .82em; }
.form th, .form td { padding: .3em .35em; }
.form .text { min-width: 11em; padding-left: .8em; }
.form td:nth-last-child(-n+2) { min-width: 4em; border: 1px solid var(--soft); background: #fff; }
.settings { font-size: .8em; columns: 26em; column-gap: 2.5em; }
.settings div { display: flex; gap: 1em; padding: .15em 0; border-bottom: 1px solid var(--rule); }
.settings dt { flex: 0 0 62%; color: var(--soft); }
footer p { margin: .3em 0; color: var(--soft); font-size: .8em; }
footer { break-inside: avoid; }
@media screen and (max-width: 44em) {
  main { margin: 0; padding: 1em; } figure { flex-basis: 100%; } .settings div { display: block; }
}
@page { size: A4; margin: 15mm;
  @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; } }
@media print {
  body { background: none; font-size: 9.5pt; }
  main { max-width: none; margin: 0; padding: 0; box-shadow: none; }
  .rows { overflow: visible; }
  .sheet { break-before: page; }
  .sheet + h2 { margin-top: 0; }
  .wide img { max-height: 150mm; object-fit: contain; }
  .form td { height: 7mm; }
  th, td { padding: .15em .5em; }
}
"""
