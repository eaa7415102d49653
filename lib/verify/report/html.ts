import { diffWordsWithSpace } from 'diff'
import {
  changesOf,
  outcomeOf,
  outcomeOfRoute,
  type Change,
  type Outcome,
  type PageResult,
  type RouteResult,
  type Verification,
} from '../model.js'
import { markup, type Markup } from './markup.js'
import { STYLE } from './style.js'
import { baseOf, conclusionOf, countsOf, gapsOf, headingOf, NAMES, renderingOf } from './wording.js'

/** How every report starts, by which an earlier one is told from a file of the user's. */
export const REPORT_START = '<!doctype html>\n<!-- pages-to-app verify -->'

const ORDER: Outcome[] = ['different', 'unstable', 'notice', 'unchecked', 'same']
const VERDICTS: Change['verdict'][] = ['difference', 'unstable', 'notice', 'gain']
/** The bytes that the screenshots of pages with no difference may take. */
const SPARE_BYTES = 20e6

const badge = (tone: string, text = tone === 'unchecked' ? 'no URL' : tone): Markup =>
  markup`<span class="badge ${tone}">${text}</span>`

/** A line, with the words marked that its counterpart lacks. */
function marked(line: string, other: string | undefined): Markup {
  const parts = other === undefined ? undefined : diffWordsWithSpace(other, line, { maxEditLength: 40 })
  if (!parts?.some(({ added, removed, value }) => !added && !removed && value.trim())) return markup`${line}`
  return markup`${parts.map(({ added, removed, value }) => !removed && (added ? markup`<mark>${value}</mark>` : value))}`
}

function changeBlock(change: Change): Markup {
  const { before, after, verdict } = change
  const isPaired = before.length === after.length
  const lines = [
    ...before.map((line, index) => markup`<del>${marked(line, isPaired ? after[index] : undefined)}</del>`),
    ...after.map((line, index) => markup`<ins>${marked(line, isPaired ? before[index] : undefined)}</ins>`),
  ]
  return markup`<h3>${badge(verdict)} The ${headingOf(change)}</h3>${lines.length > 0 && markup`<div class="diff">${lines}</div>`}`
}

const byVerdict = (changes: Change[]): Change[] =>
  VERDICTS.flatMap((wanted) => changes.filter(({ verdict }) => verdict === wanted))

const changeBlocks = (changes: Change[]): Markup[] => byVerdict(changes).map(changeBlock)

function screenshotRow({ url, screenshots }: Pick<PageResult, 'url' | 'screenshots'>, base: string): Markup {
  const figure = (caption: string, image?: Buffer): Markup | undefined =>
    image &&
    markup`<figure><figcaption>${caption}</figcaption><label><input type="checkbox" aria-label="Show at full size"><img alt="${caption}: ${url}" src="data:image/png;base64,${image.toString('base64')}"></label></figure>`
  return markup`<div class="shots">${[
    figure(`Before: ${base}`, screenshots?.before),
    figure('After: the working tree', screenshots?.after),
    figure('Changed pixels', screenshots?.diff),
  ]}</div>`
}

/** The changes that the same steps show, below those steps, with both sides as they look after the last. */
function journeyBlocks({ url, changes }: PageResult, base: string): Markup[] {
  const journeys = new Map<string, Change[]>()
  for (const change of byVerdict(changes).filter(({ steps }) => steps)) {
    const key = String(change.steps)
    journeys.set(key, [...(journeys.get(key) ?? []), change])
  }
  return [...journeys.values()].map((own) => {
    const { steps = [], screenshots } = own[0]!
    return markup`<section class="journey"><ol>${steps.map((step) => markup`<li>${step}</li>`)}</ol>${changeBlocks(own)}${screenshots && screenshotRow({ url, screenshots }, base)}</section>`
  })
}

function pageBlock(page: PageResult, base: string, hasRoom: (page: PageResult) => boolean): Markup {
  const { url, status, changes, screenshots } = page
  const outcome = outcomeOf(changes)
  const answer = status.before === status.after ? status.before : `${status.before} → ${status.after}`
  const pictures =
    screenshots &&
    (hasRoom(page)
      ? screenshotRow(page, base)
      : markup`<p class="soft">The screenshots match, and are left out to keep this file small.</p>`)
  const nothing = changes.length === 0 && !screenshots && markup`<p class="soft">Both sides answer the same.</p>`
  return markup`
<details${outcome === 'different' && markup` open`}><summary>${badge(outcome)}<code>${url}</code><span class="soft">${answer}</span></summary>
<div>${journeyBlocks(page, base)}${changeBlocks(changes.filter(({ steps }) => !steps))}${pictures}${nothing}</div></details>`
}

function tableRow(route: RouteResult, index: number): Markup {
  const kinds = new Set(changesOf(route).flatMap(({ kind, verdict }) => (verdict === 'gain' ? [] : NAMES[kind])))
  return markup`
<tr><td><a href="#route-${index}"><code>${route.route}</code></a></td><td>${badge(outcomeOfRoute(route))}</td><td>${route.pages.length}</td><td>${renderingOf(route)}</td><td class="soft">${[...kinds].join(', ')}</td></tr>`
}

function page(title: string, body: Markup): string {
  return `${REPORT_START}${
    markup`
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}</style>
<p class="soft">pages-to-app verify</p>
<h1>${title}</h1>
${body}
</html>
`.source
  }`
}

/** One page that needs no other file and runs no script. The routes that need a look come first. */
export function renderHtml(verification: Verification): string {
  const routes = ORDER.flatMap((outcome) => verification.routes.filter((route) => outcomeOfRoute(route) === outcome))
  const counts = countsOf(verification)
  const gaps = gapsOf(verification)
  let spare = SPARE_BYTES
  const hasRoom = ({ changes, screenshots }: PageResult): boolean =>
    outcomeOf(changes) === 'different' || (spare -= screenshots!.before.length + screenshots!.after.length) > 0
  const section = (route: RouteResult, index: number): Markup => markup`
<h2 id="route-${index}">${route.route}</h2>${changeBlocks(route.changes)}${route.pages.length === 0 && !route.route.startsWith('(') && markup`<p class="soft">No URL of this route was requested.</p>`}${route.pages.map((one) => pageBlock(one, baseOf(verification), hasRoom))}`
  return page(
    conclusionOf(verification),
    markup`<p>${ORDER.map((outcome) => counts[outcome] > 0 && [badge(outcome, `${counts[outcome]} ${outcome}`), ' '])}</p>
<table><tr><th>Route</th><th>Result</th><th>URLs</th><th>Rendering</th><th>Concerns</th></tr>${routes.map(tableRow)}
</table>
${gaps.length > 0 && markup`<h2>Not checked</h2><ul>${gaps.map((gap) => markup`<li>${gap}</li>`)}</ul>`}${routes.map(section)}`,
  )
}

/** In place of a report, so that an earlier one is not taken for this run's. */
export const renderFailureHtml = (title: string, output: string): string =>
  page(title, markup`<pre><code>${output}</code></pre>`)
