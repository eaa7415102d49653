import { PNG } from 'pngjs'
import { describe, expect, test } from 'vitest'
import { mayComeFromBuild, triesFor } from '../lib/verify/compare/noise.js'
import { compareScreenshots } from '../lib/verify/compare/screenshots.js'
import { compareServed } from '../lib/verify/compare/served.js'
import { compareShown } from '../lib/verify/compare/shown.js'
import { readHtml } from '../lib/verify/crawl/html.js'

const data = (json: object) => `<script id="__NEXT_DATA__" type="application/json">${JSON.stringify(json)}</script>`
const SHELL = data({ page: '/books/[id]', autoExport: true })
const meta = (name: string, content: string) => `<meta name="${name}" content="${content}">`

const summary = (changes) => changes.map(({ kind, verdict }) => `${verdict} ${kind}`)

function compare(before: string | string[], after: string | string[], { status = '200', hydrated = undefined } = {}) {
  const answers = (pages) =>
    [pages].flat().map((html) => ({
      status: [status],
      redirect: [],
      type: ['text/html'],
      'cache-control': [],
      'set-cookie': [],
      ...readHtml(html, '/books/7'),
    }))
  return summary(compareServed({ before: answers(before), after: answers(after) }, '/books/7', hydrated))
}

describe('served HTML', () => {
  test.each([
    ['a wrapper and comments', '<div id="__next"><p>Hi Ann</p></div>', '<p>Hi <!-- -->Ann</p><script>x</script>'],
    ['a title in the body', '<title>A</title><p>x</p>', '<p>x</p><div hidden><title>A</title></div>'],
    ['the order of meta tags', meta('a', '1') + meta('b', '2'), meta('b', '2') + meta('a', '1')],
    ['the spelling of a list', meta('robots', 'index,follow'), meta('robots', 'index, follow')],
    ['the spelling of a link', '<a href="7?q=a%20b">x</a>', '<a href="/books/7?q=a+b">x</a>'],
    [
      'a bare origin',
      '<link rel=canonical href="https://a.example/">',
      '<link rel=canonical href="https://a.example">',
    ],
    ['the marks between the parts of a title', '<title>A <!-- -->B</title>', '<title>A B</title>'],
    ['the hash of an icon', '<link rel="shortcut icon" href="/a.ico">', '<link rel="icon" href="/a.ico?9f">'],
    ["Next's bookkeeping", meta('next-head-count', '3'), meta('next-size-adjust', '')],
    [
      'a streamed part',
      '<p>Top</p><h1>Dune</h1><p>End</p>',
      '<p>Top</p><!--$?--><template id="B:0"></template><p>Wait</p><!--/$--><p>End</p>' +
        '<div hidden id="S:0"><h1>Dune</h1></div><script>$RC("B:0","S:0")</script>',
    ],
  ])('%s is no change', (_, before, after) => expect(compare(before, after)).toEqual([]))

  test.each([
    ['a changed title', '<title>A</title>', '<title>B</title>', 'title'],
    ['a lost title', '<title>A</title>', '<svg><title>A</title></svg>', 'title'],
    ['a second title', '<title>A</title>', '<title>A</title><title>B</title>', 'title'],
    ['a lost description', meta('description', 'A'), '', 'meta'],
    ['a changed social tag', meta('og:title', 'A'), meta('og:title', 'B'), 'meta'],
    ['a lost viewport', meta('viewport', 'width=1024'), meta('viewport', 'width=device-width'), 'meta'],
    ['a noindex on a page that exists', '', meta('robots', 'noindex'), 'meta'],
    ['a lost language', '<html lang="fr">', '<html>', 'meta'],
    ['a lost canonical', '<link rel="canonical" href="/a">', '', 'canonical'],
    ['a lost space', '<p><b>a</b> <b>b</b></p>', '<p><b>a</b><b>b</b></p>', 'text'],
    ['content that became a loading message', '<h1>Dune</h1>', '<p>Loading…</p>', 'text'],
    ['a loading message with nothing in its place', '<h1>Shop</h1><p>Loading</p>', '<h1>Shop</h1>', 'text'],
    ['a layout that shows twice', '<nav>Shop</nav>', '<nav>Shop</nav><nav>Shop</nav>', 'text'],
    ['swapped links', '<a href="/a">A</a><a href="/b">B</a>', '<a href="/b">A</a><a href="/a">B</a>', 'links'],
    ['a changed heading in a shell', `<h1>Book</h1>${SHELL}`, '<h1>Product</h1>', 'text'],
    ['a shell that lost its layout', `<nav>Shop</nav><hr>a<p>Loading</p>${SHELL}`, 'a<h1>Dune</h1>', 'text'],
    ['a changed link in a shell', `<a href="/a">A</a>${SHELL}`, '<a href="/b">A</a>', 'links'],
    ['a shell that lost the line beside its message', `<h1>Shop</h1><p>Loading</p>${SHELL}`, '<p>Book 7</p>', 'text'],
    ['new text in what is still a shell', `<p>A</p>${SHELL}`, `<p>A</p><p>B</p>${SHELL}`, 'text'],
    ['a noindex in a shell', SHELL, meta('robots', 'noindex'), 'meta'],
  ])('%s is a difference', (_, before, after, kind) => {
    expect(compare(before, after).filter((change) => !change.startsWith('gain'))).toEqual([`difference ${kind}`])
  })

  test.each([
    ['a first title', '', '<title>A</title>', 'title'],
    ['derived social tags', meta('og:title', 'A'), meta('og:title', 'A') + meta('twitter:title', 'A'), 'meta'],
    [
      "Next's viewport",
      meta('viewport', 'width=device-width'),
      meta('viewport', 'width=device-width, initial-scale=1'),
      'meta',
    ],
    ['content for a loading message', '<h1>Shop</h1><p>Loading...</p>', '<h1>Shop</h1><p>Dune</p>', 'text'],
    ['content for a spinner', '<h1>Shop</h1><div class="spinner"></div>', '<h1>Shop</h1><p>Dune</p>', 'text'],
    ['a first language', '<html>', '<html lang="en">', 'meta'],
    ['content for an empty page', '<div id="__next"></div>', '<p>Dune</p>', 'text'],
    ['a param in the text', `<h1>Book no. </h1>${SHELL}`, '<h1>Book no. 7</h1>', 'text'],
    ['a param in the title', `<title>Book undefined</title>${SHELL}`, '<title>Book 7</title>', 'title'],
    ['a param in a link', `<a href="/books/undefined/edit">E</a>${SHELL}`, '<a href="/books/7/edit">E</a>', 'links'],
    ['a param for a placeholder', `<p>Bitte warten</p>${SHELL}`, '<p>Buch 7</p>', 'text'],
  ])('%s is a gain', (_, before, after, kind) => expect(compare(before, after)).toEqual([`gain ${kind}`]))

  test('text that the browser showed before is a gain when the server sends it', () => {
    const pages = ['<h1>Shop</h1>', '<h1>Shop</h1><p>Dune</p>'] as const
    expect(compare(...pages, { hydrated: ['Shop', 'Dune'] })).toEqual(['gain text'])
    expect(compare(...pages, { hydrated: ['Shop'] })).toEqual(['difference text'])
  })

  test('a 404 may gain a noindex, or be rendered in the browser', () => {
    const inBrowser = '<html id="__next_error__">'
    expect(compare('Gone', `${meta('robots', 'noindex')}Gone`, { status: '404' })).toEqual(['gain meta'])
    expect(compare('Gone', inBrowser, { status: '404' })).toEqual(['notice text'])
    expect(compare('Dune', inBrowser)).toEqual(['difference text'])
  })

  test('a page that differs from itself is unstable, and its steady part still counts', () => {
    const pages = (heading: string, ...times: number[]) => times.map((time) => `<h1>${heading}</h1><p>At ${time}</p>`)
    expect(compare(pages('Shop', 1, 2), pages('Shop', 3, 4))).toEqual(['unstable text'])
    expect(compare(pages('Shop', 1, 2), pages('Shop', 3, 3))).toEqual(['unstable text'])
    expect(compare(pages('Shop', 1, 2), pages('', 3, 4))).toEqual(['difference text', 'unstable text'])
  })

  test('a second build is asked only about what a build could change', () => {
    const asks = (before: string[], after: string[], hasStaticProps = false) =>
      mayComeFromBuild({ kind: 'text', verdict: 'difference', message: '', before, after }, hasStaticProps)
    expect([asks(['At 10:01'], ['At 10:02']), asks(['a b'], ['b a']), asks(['a'], ['b'], true)]).toEqual([
      true,
      true,
      true,
    ])
    expect([asks(['Shop 1'], ['Store 1']), asks(['At 10:01'], [], true)]).toEqual([false, false])
  })
})

/** A white image with some grey rows. */
function picture(rows: Record<number, number> = {}, height = 200) {
  const png = new PNG({ width: 50, height })
  png.data.fill(255)
  for (const [y, grey] of Object.entries(rows))
    png.data.fill(Buffer.from([grey, grey, grey, 255]), +y * 200, +y * 200 + 200)
  return PNG.sync.write(png)
}

describe('in the browser', () => {
  const shown = (errors: string[]) => ({
    'browser-url': ['/'],
    'browser-title': [],
    'browser-text': ['Shop'],
    'browser-errors': errors,
    screenshot: picture(),
  })
  const errors = (before: string[], after: string[]) =>
    summary(compareShown({ before: [shown(before)], after: [shown(after)] }, new Set()).changes)

  test('only a new error is a difference', () => {
    expect(errors([], ['x is not defined'])).toEqual(['difference browser-errors'])
    expect(errors(['Boom'], [])).toEqual(['gain browser-errors'])
    expect(errors(['e.map is not a function'], ['t.map is not a function'])).toEqual([])
    expect(errors(['Minified React error #425; visit'], ['Minified React error #418; visit'])).toEqual([])
  })

  test('a title that differs only in the browser gets more tries', () => {
    const tries = (...kinds: string[]) => triesFor(kinds.map((kind) => ({ kind, verdict: 'difference' })))
    expect([tries('browser-title'), tries('title', 'browser-title'), tries('click-title', 'click-text')]).toEqual([
      6, 3, 3,
    ])
  })

  test('a faint colour counts, and rows that move by themselves do not', () => {
    const verdicts = (before: Buffer[], after: Buffer[]) => summary(compareScreenshots({ before, after }).changes)
    const moving = [picture({ 10: 0 }), picture({ 10: 90 })]
    expect(verdicts([picture()], [picture({ 10: 245 })])).toEqual(['difference screenshot'])
    expect(verdicts([picture()], [picture({ 250: 0 }, 300)])).toEqual(['difference screenshot'])
    expect(verdicts(moving, [picture({ 12: 150 })])).toEqual(['unstable screenshot'])
    expect(verdicts(moving, [picture({ 12: 150, 150: 0 })])).toEqual(['difference screenshot'])
  })
})
