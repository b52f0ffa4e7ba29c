export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #fff; --text: #1c2128; --muted: #59636e; --line: #d8dee4; --band: #f3f5f7;
  --pass: #11702f; --fail: #b3161f; --fail-band: #fff0ef; --open: #855c00;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f1318; --text: #e6edf3; --muted: #9ba6b1; --line: #30363d; --band: #1a2028;
    --pass: #56d364; --fail: #ff8a80; --fail-band: #2d1618; --open: #e3b341;
  }
}
body {
  max-width: 76rem; margin: 2rem auto; padding: 0 1rem;
  background: var(--page); color: var(--text); font: 15px/1.45 system-ui, sans-serif;
}
h1 { margin: 0; font-size: 1.5rem }
h2 { margin: 2rem 0 .5rem; font-size: 1.15rem }
h3 { margin: 0 0 .4rem; font-size: 1rem }
h3, li, dd, .verdict { overflow-wrap: anywhere }
a { color: inherit }
table { width: 100%; border-collapse: collapse }
th, td { padding: .3rem .6rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top }
thead th { position: sticky; top: 0; background: var(--page) }
thead th, tbody th { overflow-wrap: break-word; max-width: 16rem }
th[scope=rowgroup] { background: var(--band) }
td[class] { white-space: nowrap }
.verdict { font-size: 1.15rem; font-weight: 600 }
.pass { color: var(--pass) }
.fail { color: var(--fail); font-weight: 600 }
td.fail, article { background: var(--fail-band) }
.unsupported, .skipped { color: var(--open) }
.inapplicable, .muted, dt { color: var(--muted) }
article { margin: .6rem 0; padding: .7rem 1rem; border-left: 3px solid var(--fail) }
article:target { outline: 2px solid var(--fail) }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .15rem 1rem; margin: 0 }
dd { margin: 0; white-space: pre-wrap }
dd.expected, dd.actual, dd.logged, dd.stack { font: 13px/1.65 ui-monospace, monospace }
@media (max-width: 60rem) { .scroll { overflow-x: auto } }
`
