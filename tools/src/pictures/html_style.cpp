#include "html_ladder.hpp"

namespace mayday::tools::html {

std::string_view style_sheet() {
  return R"css(
:root {
  color-scheme: light dark;
  --paper: #fff; --ink: #1b2430; --faint: #5a6675; --line: #c5cdd8; --wash: #f0f3f7;
  --blue: #17549e; --green: #17703a; --red: #b3261e; --amber: #8a5a00;
  --red-wash: #fdeceb; --amber-wash: #fff6df;
  --mono: ui-monospace, Menlo, Consolas, "Liberation Mono", monospace;
  /* Where each lifeline runs across the track. */
  --user: 6%; --engine: 34%; --radio: 55%; --wlan: 73%; --ims: 90%;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --paper: #14181e; --ink: #e3e8ef; --faint: #9aa6b5; --line: #3d4754; --wash: #212833;
    --blue: #86b9f7; --green: #6fd394; --red: #ff8f87; --amber: #ecc36b;
    --red-wash: #38191a; --amber-wash: #2e2713;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 86em; margin: 0 auto; padding: 1.5em; overflow-wrap: anywhere;
  background: var(--paper); color: var(--ink);
  font: 14px/1.35 system-ui, "Segoe UI", "Liberation Sans", sans-serif;
  -webkit-print-color-adjust: exact; print-color-adjust: exact;
}
h1, h2 { margin: 0 0 .3em; font-size: 1.45em; }
p { margin: .3em 0; }
a { color: var(--blue); text-decoration: none; }
a:hover { text-decoration: underline; }
.file, .fault { color: var(--faint); font: .85em/1.4 var(--mono); }
.figures { display: flex; flex-wrap: wrap; gap: .3em 1.6em; margin: .7em 0 1.2em; }
.verdict { color: var(--red); font-weight: 700; text-transform: uppercase; }
.verdict.passed { color: var(--green); }

/* The index. Ladders out of sight are not laid out, so hundreds of them stay quick. */
table { width: 100%; border-collapse: collapse; }
th, td { padding: .3em .6em; border-bottom: 1px solid var(--line); text-align: left; }
th, td.verdict, td.help { white-space: nowrap; vertical-align: top; }
.help { text-align: right; font-variant-numeric: tabular-nums; }
nav ~ section { margin-top: 3em; content-visibility: auto; contain-intrinsic-size: auto 80em; }
section:only-child .back { display: none; }

/* Every row has the time, the track with its lifelines, and the reason. */
.ladder ol { margin: 0; padding: 0; border-bottom: 1px solid var(--line); list-style: none; }
.lanes, .ladder li { display: grid; grid-template-columns: 4.6em minmax(0, 1fr) 27%; }
.time { color: var(--faint); font-variant-numeric: tabular-nums; white-space: nowrap; }
.track { grid-column: 2; }
.reason { grid-column: 3; padding-left: 1em; font-size: .88em; }
li .time, li .reason { padding-block: .35em; }
li .track {
  --lifeline: linear-gradient(var(--line), var(--line));
  padding: .25em 0;
  background: var(--lifeline) var(--user), var(--lifeline) var(--engine),
    var(--lifeline) var(--radio), var(--lifeline) var(--wlan), var(--lifeline) var(--ims);
  background-size: 2px 100%; background-repeat: no-repeat;
}
.timed:not(:first-child) { box-shadow: inset 0 1px var(--wash); }
.clause { margin-right: .5em; color: var(--blue); }
.decision .clause { color: var(--amber); }
.why { display: block; color: var(--faint); }

.from-user { --from: var(--user); }      .to-user { --to: var(--user); }
.from-engine { --from: var(--engine); }  .to-engine { --to: var(--engine); }
.from-radio { --from: var(--radio); }    .to-radio { --to: var(--radio); }
.from-wlan { --from: var(--wlan); }      .to-wlan { --to: var(--wlan); }
.from-ims { --from: var(--ims); }        .to-ims { --to: var(--ims); }

.head { position: sticky; top: 0; z-index: 1; background: var(--paper); }
.lanes { align-items: end; }
.lanes .time, .lanes .reason { padding-bottom: .4em; color: var(--faint); font-size: .88em; }
.lanes .track { display: grid; align-items: end; }
.lane, .note .label {
  width: max-content; margin-left: var(--from); transform: translateX(-50%); text-align: center;
}
.lane {
  grid-area: 1 / 1; min-width: 12%; max-width: 21%; padding: .35em .5em; overflow-wrap: normal;
  border: 1px solid var(--faint); border-radius: 4px; background: var(--wash); font-weight: 700;
}
.lane.from-engine { border-color: var(--blue); background: var(--blue); color: var(--paper); }

/* Arrows. The label starts at the left lane, and may run on to the right. */
.title { font-weight: 700; }
.details { color: var(--faint); font-size: .8em; word-spacing: .35em; }
.rightward { --left: var(--from); --right: var(--to); }
.leftward { --left: var(--to); --right: var(--from); }
.rightward .label > *, .leftward .label > * { margin-left: var(--left); }
:is(.rightward, .leftward) :is(.title, .details) {
  width: fit-content; margin-left: calc(var(--left) + 10px); padding: 0 3px;
  background: var(--paper);
}
:is(.from-user, .to-user) .details { max-width: calc(var(--engine) - var(--user) - 14px); }
.arrow {
  position: relative; width: calc(var(--right) - var(--left)); margin-block: 1px 3px;
  border-top: 2px solid;
}
.arrow::after { content: ""; position: absolute; top: -6px; border: 5px solid transparent; }
.rightward .arrow::after { right: -1px; border-right: 0; border-left: 10px solid; }
.leftward .arrow::after { left: -1px; border-left: 0; border-right: 10px solid; }
.signal.from-engine .label { color: var(--blue); }
.result .arrow, .refusal .arrow { border-top-style: dashed; }
.refusal .label { color: var(--red); }
.fact .label { color: var(--faint); }
.fact .title { font-weight: 400; }
.fact .arrow { border-top-style: dotted; }

/* Notes on a lane, and banners across all. */
.note .label, .banner .label {
  padding: .15em .6em; border: 1px solid var(--line); border-radius: 4px; background: var(--wash);
}
.note .label { max-width: 56%; }
.state .label { border-radius: 1em; font-size: .82em; }
.state .title, .comment .title { font-weight: 400; }
.decision .label, .warning .label { border-color: var(--amber); background: var(--amber-wash); }
.decision .label { max-width: 30%; font-size: .85em; }
.decision.from-ims .label { max-width: 20%; padding-inline: .3em; }
.decision .details { color: inherit; font: inherit; word-spacing: normal; }
.comment .label { font-style: italic; }
.failure .label { padding: .4em .8em; border: 2px solid var(--red); background: var(--red-wash); }
.failure .title { color: var(--red); }
.failure .title::before { content: "\2717\a0"; }
.failure .details { color: inherit; font-family: var(--mono); word-spacing: normal; }

@media screen and (max-width: 760px) {
  :root { --user: 8%; --engine: 31%; --radio: 51%; --wlan: 71%; --ims: 90%; }
  body { padding: .7em; font-size: 12px; }
  .lanes, .ladder li { grid-template-columns: 4em minmax(0, 1fr); }
  .lane { max-width: 20%; padding: .3em .2em; }
  .lanes .reason { display: none; }
  li .reason { grid-column: 2; padding: .2em .6em; border-left: 2px solid var(--line); }
  .why { display: inline; }
  :is(.from-user, .to-user) .details { max-width: none; }
}
@media print {
  body { max-width: none; padding: 0; font-size: 8pt; }
  nav ~ section { margin-top: 0; content-visibility: visible; break-before: page; }
  .ladder li, tr { break-inside: avoid; }
  /* As a table's head, the lanes' names repeat on every sheet. */
  .ladder { display: table; width: 100%; table-layout: fixed; }
  .head { position: static; display: table-header-group; break-inside: avoid; }
  .back { display: none; }
}
)css";
}

}  // namespace mayday::tools::html
