/** The style sheet of the HTML report. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: light-dark(#f6f7f9, #0e1116);
  --card: light-dark(#ffffff, #171b22);
  --line: light-dark(#d9dee5, #313843);
  --ink: light-dark(#1c2128, #e7ebf0);
  --faint: light-dark(#5b6572, #9aa4b2);
  --blue: light-dark(#0b62d6, #6cb0ff);
  --red: light-dark(#c4202f, #ff8a8f);
  --green: light-dark(#17753a, #62d285);
  --amber: light-dark(#915f00, #e6b450);
  --code: ui-monospace, SFMono-Regular, Menlo, Consolas, monospace;
  scroll-padding-top: 92px;
}
* { box-sizing: border-box }
body {
  display: grid; grid-template-columns: 230px minmax(0, 1fr); align-items: start; margin: 0;
  background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere;
}
a { color: var(--blue); text-decoration: none }
a:hover { text-decoration: underline }
code { font: 0.92em var(--code) }
.broken { color: var(--red) }
.changed { color: var(--amber) }
.new { color: var(--green) }
.same, .ok, small, .remark, .quiet { color: var(--faint) }

header {
  grid-column: 1 / -1; position: sticky; top: 0; z-index: 2; padding: 12px 24px;
  display: flex; flex-wrap: wrap; gap: 8px 24px; align-items: center; justify-content: space-between;
  background: var(--card); border-bottom: 1px solid var(--line);
}
h1 { margin: 0; font-size: 18px }
header p { margin: 0; color: var(--faint); font-size: 13px }
fieldset { display: flex; margin: 0; padding: 3px; border: 1px solid var(--line); border-radius: 9px; background: var(--page) }
label { padding: 4px 10px; border-radius: 6px; color: var(--faint); font-size: 14px; white-space: nowrap; cursor: pointer }
label:has(:checked) { background: var(--ink); color: var(--card) }
label:has(:focus-visible) { outline: 2px solid var(--blue) }
input { position: absolute; opacity: 0 }

nav { position: sticky; top: 72px; max-height: calc(100vh - 72px); overflow: auto; padding: 8px 0 24px 24px }
nav h2 { margin: 16px 0 4px; font-size: 12px; letter-spacing: 0.05em; text-transform: uppercase }
nav ul { margin: 0; padding: 0; list-style: none; color: var(--faint); font: 13px/1.9 var(--code) }

main { padding: 0 24px 24px }
section { margin-top: 24px; padding: 16px 20px 20px; background: var(--card); border: 1px solid var(--line); border-radius: 10px }
h3 { margin: 18px 0 6px; font-size: 14px }
small { margin-left: 6px; font-size: 13px; font-weight: 400 }
.title { display: flex; flex-wrap: wrap; gap: 4px 12px; align-items: center }
.title h2 { margin: 0; font: 600 18px var(--code) }
.badge { padding: 0 10px; border-radius: 99px; background: color-mix(in srgb, currentColor 14%, transparent); font-size: 13px; font-weight: 600 }
.links { display: flex; gap: 16px; margin-left: auto; font-size: 14px }
.remark { margin: 16px 0 0; font-size: 14px }
.quiet { margin: 20vh 0; font-size: 20px; text-align: center }
.fault { margin: 12px 0 0; padding: 10px 14px; border-left: 3px solid var(--red); background: color-mix(in srgb, var(--red) 10%, transparent) }
.errors { margin: 0; padding-left: 20px; font-size: 14px }

.text { max-height: 40vh; overflow: auto; border: 1px solid var(--line); border-radius: 6px; font: 13px/1.6 var(--code) }
ins, del { display: block; padding: 2px 12px 2px 32px; background: color-mix(in srgb, var(--tone) 10%, transparent); text-decoration: none }
ins { --tone: var(--green); --sign: "+" }
del { --tone: var(--red); --sign: "−" }
ins::before, del::before { content: var(--sign); float: left; margin-left: -20px; color: var(--tone) }
mark { border-radius: 3px; background: color-mix(in srgb, var(--tone) 32%, transparent); color: inherit }

.frame {
  display: grid; grid-auto-flow: column; grid-auto-columns: minmax(0, var(--width)); gap: 12px; align-items: start;
  width: fit-content; max-height: 75vh; overflow: auto; padding: 0 12px 12px;
  background: var(--page); border: 1px solid var(--line); border-radius: 6px;
}
figure { margin: 0 }
figcaption { position: sticky; top: 0; padding: 6px 0; background: var(--page); color: var(--faint); font-size: 13px; font-weight: 600 }
svg { display: block; width: 100%; outline: 1px solid var(--line); outline-offset: -1px }
.veil { fill: var(--page); fill-rule: evenodd; opacity: 0.75 }
.areas { fill: #ff2d6f; stroke: #ff2d6f; stroke-width: 12px; stroke-linejoin: round; vector-effect: non-scaling-stroke; opacity: 0.4 }
.frame:not(.compared) { max-width: 760px; max-height: 50vh }
body:has(#before:checked) .compared > :not(.before),
body:has(#after:checked) .compared > :not(.after),
body:has(#difference:checked) .compared > :not(.difference) { display: none }

@media (max-width: 800px) {
  body { display: block }
  header, nav { position: static; max-height: none; padding: 12px 16px }
  main { padding: 0 8px 16px }
  section { padding: 12px }
  .links { width: 100% }
}
`;
