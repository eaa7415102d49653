import { Markup } from './markup.js'

export const STYLE = new Markup(`
:root { color-scheme: light dark; --page: #fff; --ink: #1c2128; --soft: #59636e; --line: #d8dee4; --panel: #f6f8fa;
  --red: #c62330; --green: #187a37; --amber: #8f5f00; --blue: #0b62c9 }
@media (prefers-color-scheme: dark) {
  :root { --page: #0f1318; --ink: #e6edf3; --soft: #9aa4af; --line: #333b45; --panel: #171d25;
    --red: #ff7b72; --green: #56d364; --amber: #e3b341; --blue: #6cb6ff }
}
* { box-sizing: border-box }
body { max-width: 1320px; margin: 0 auto; padding: 32px 24px 64px; background: var(--page); color: var(--ink);
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: 4px 0 12px; font-size: 24px; line-height: 1.25 }
h2 { margin: 36px 0 10px; font-size: 18px }
h3 { margin: 14px 0 6px; font-size: 14px }
h3 .badge { margin-right: 6px }
p, ul { margin: 0 }
a { color: inherit; text-decoration-color: var(--line); text-underline-offset: 3px }
code, .diff { font: 13px/1.5 ui-monospace, 'Liberation Mono', monospace }
.soft, th, figcaption { color: var(--soft) }
table { width: 100%; border-collapse: collapse; margin-top: 24px }
th, td { padding: 6px 16px 6px 0; border-bottom: 1px solid var(--line); text-align: left; overflow-wrap: normal }
th, figcaption { font-size: 13px; font-weight: 500 }
.badge { display: inline-block; padding: 0 9px; border-radius: 99px; color: var(--tone); font-size: 12.5px;
  font-weight: 600; white-space: nowrap; background: color-mix(in srgb, var(--tone) 13%, transparent) }
.different, .difference, del { --tone: var(--red) }
.same, .gain, ins { --tone: var(--green) }
.unstable, .unchecked { --tone: var(--amber) }
.notice { --tone: var(--blue) }
details { margin: 8px 0; border: 1px solid var(--line); border-radius: 8px; overflow: hidden }
summary { padding: 8px 14px; background: var(--panel); cursor: pointer }
summary > * { margin-right: 8px }
details > div { padding: 0 14px 14px }
details > div > p { margin-top: 12px }
.journey { margin-top: 14px; padding: 12px 14px 14px; border: 1px solid var(--line); border-radius: 6px }
.journey ol { margin: 0; padding-left: 22px }
.journey li:last-child { font-weight: 600 }
.diff { max-height: 340px; overflow: auto; border-radius: 6px }
del, ins { display: block; padding: 1px 10px 1px 28px; text-indent: -18px; text-decoration: none;
  background: color-mix(in srgb, var(--tone) 10%, transparent) }
del::before, ins::before { display: inline-block; width: 18px; text-indent: 0; color: var(--tone); content: '−' }
ins::before { content: '+' }
mark { color: inherit; border-radius: 2px; background: color-mix(in srgb, var(--tone) 28%, transparent) }
.shots { display: grid; grid-auto-flow: column; grid-auto-columns: 1fr; gap: 12px; align-items: start;
  max-height: 760px; margin-top: 14px; overflow: auto }
.shots:has(:checked) { grid-auto-columns: 1280px }
figure { margin: 0 }
figcaption { position: sticky; top: 0; padding-bottom: 4px; background: var(--page) }
figure input { position: absolute; opacity: 0 }
img { display: block; width: 100%; border: 1px solid var(--line); border-radius: 4px; cursor: zoom-in }
:focus-visible + img { outline: 2px solid var(--blue) }
:checked + img { cursor: zoom-out }
`)
