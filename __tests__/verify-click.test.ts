import pc from 'picocolors'
import { describe, expect, test } from 'vitest'
import { planVisits, tasksOf } from '../lib/verify/click/plan.js'
import { describeStep } from '../lib/verify/click/steps.js'
import { compareStep } from '../lib/verify/compare/steps.js'
import { renderHtml } from '../lib/verify/report/html.js'
import { renderJson } from '../lib/verify/report/json.js'
import { renderTerminal } from '../lib/verify/report/terminal.js'

const button = (name: string, more = {}) => ({ role: 'button', name, nth: 0, ...more })
const link = (name: string, href: string) => ({ role: 'link', name, nth: 0, href })
const field = (name: string, form?: number) => ({ role: 'textbox', name, nth: 0, sample: 'x', form })
const site = { routeOf: (url) => url.replace(/\d+$/, '[id]'), mayAct: (url) => /^\/api/.test(url), isSignedIn: false }
const described = (tasks) => tasks.map((task) => task.map(describeStep).join('; '))

describe('choosing controls', () => {
  test('forms come first, then buttons, then one link to each route of the app', () => {
    const links = [link('A', '/b/1'), link('B', '/b/2'), link('C', '/api/x'), link('D', 'https://a.example/')]
    const form = [field('Name', 0), button('Send', { form: 0, isSubmit: true })]
    const controls = [...links, button('Add'), button('Add', { nth: 1 }), ...form, field('Search')]
    expect(described(tasksOf(controls, '/', site))).toEqual([
      'Put "x" in the textbox "Name"; Click the button "Send"',
      'Put "x" in the textbox "Search"; Press Enter in the textbox "Search"',
      'Click the button "Add"',
      'Click the link "A"',
    ])
  })

  test('a sign-out button is spared while signed in', () => {
    const controls = [button('Sign out'), button('Logout')]
    expect(tasksOf(controls, '/', site)).toHaveLength(2)
    expect(tasksOf(controls, '/', { ...site, isSignedIn: true })).toEqual([])
  })

  test('the pages share the limit, and a menu is tried once', () => {
    const menu = button('Menu', { isInLayout: true })
    const pages = [
      { url: '/gone', status: '404', controls: [menu] },
      { url: '/', status: '200', controls: [menu, button('Save'), button('More')] },
      { url: '/b/1', status: '200', controls: [menu] },
      { url: '/b/2', status: '200', controls: [menu, button('Save'), button('Buy')] },
    ]
    const plan = (limit: number) => {
      const { visits, beyondLimit } = planVisits(pages, site, limit)
      return [...visits.map(({ url, tasks }) => `${url} ${tasks.map(([step]) => step.control.name)}`), beyondLimit]
    }
    expect(plan(2)).toEqual(['/ Menu', '/b/2 Buy', '/gone ', 3])
    expect(plan(9)).toEqual(['/ Menu,Save,More', '/b/2 Save,Buy', '/gone ', 0])
  })
})

describe('comparing a step', () => {
  const route = (pattern: string, isAppPage = true, rendering = 'static') => {
    return { pattern, regex: new RegExp(`^${pattern.replace('[id]', '\\d')}$`), isAppPage, rendering }
  }
  const routes = [route('/'), route('/a'), route('/b/[id]'), route('/old', false), route('/api/x', false, 'dynamic')]
  const build = { basePath: '', locales: [], routes }
  const EMPTY = 'control title text fields classes cookies errors loads requests opens runs'.split(' ')
  const seen = ({ from = '/', transparent = [], transparentInView = transparent, ...aspects }) => ({
    from,
    transparent,
    transparentInView,
    ...Object.fromEntries(EMPTY.map((name) => [`click-${name}`, []])),
    ...Object.fromEntries(
      Object.entries({ url: '/a', ...aspects }).map(([name, lines]) => [`click-${name}`, [lines].flat()]),
    ),
  })
  function compare(tries: object[][], { action = 'click', ...more } = {}) {
    const facts = { builds: { before: build, after: build }, missing: new Set(['/b/0']), known: new Set(), ...more }
    const pairs = tries.map(([before, after]) => ({ before: seen(before), after: seen(after) }))
    return compareStep(pairs, { action }, facts).map(({ kind, verdict }) => `${verdict} ${kind.slice(6)}`)
  }
  const CRASH = 'This page couldn’t load'

  test.each(['url', 'title', 'text', 'fields', 'classes', 'cookies', 'errors', 'requests', 'opens'])(
    'another %s is a difference',
    (kind) => expect(compare([[{ [kind]: '/one' }, { [kind]: '/other' }]])).toContain(`difference ${kind}`),
  )

  test.each([
    ['a lost control', {}, { control: 'button "Save"' }, ['difference control']],
    [
      'a request that is sent twice',
      { requests: 'POST /' },
      { requests: ['POST /', 'POST /'] },
      ['difference requests'],
    ],
    ['text that stays transparent', { text: 'A' }, { text: 'A', transparent: ['A'] }, ['difference text']],
    [
      'text that a scroll reveals',
      { text: 'A', transparent: ['A'], transparentInView: [] },
      { text: 'A', transparent: ['A'] },
      [],
    ],
    ['a document load', {}, { loads: 'x' }, ['difference loads']],
    [
      'a load between the routers',
      { url: '/old', text: 'Cart: 1' },
      { url: '/old', text: 'Cart: 0', loads: 'x' },
      ['notice text', 'notice loads'],
    ],
    ['a load on leaving a 404', {}, { from: '/b/0', loads: 'x' }, ['notice loads']],
    [
      'a crash between the routers',
      { url: '/old' },
      { url: '/old', text: CRASH, loads: 'x' },
      ['difference text', 'notice loads'],
    ],
    [
      'a crash on both sides',
      { text: 'Application error: a client-side exception' },
      { text: CRASH },
      ['notice errors'],
    ],
    [
      'a Server Action for a POST',
      { requests: 'POST /', text: 'Sent' },
      { requests: 'a Server Action' },
      ['notice requests'],
    ],
  ])('%s', (_, before, after, expected) => expect(compare([[before, after]])).toEqual(expected))

  test('state that a new param resets is a notice, and a wrong page is not', () => {
    const page = (...text: string[]) => ({ from: '/b/1', url: '/b/2', text })
    const facts = { mountedAnew: seen(page('Book 2', 'Likes: 0')) }
    expect(compare([[page('Book 2', 'Likes: 1'), page('Book 2', 'Likes: 0')]], facts)).toEqual(['notice text'])
    expect(compare([[page('Book 2', 'Likes: 0'), page('Book 1', 'Likes: 0')]], facts)).toEqual(['difference text'])
  })

  test('a result that varies on one side is unstable, and its steady part still counts', () => {
    const tries = (heading: string) => [1, 2].map((n) => [{ text: ['Dice', `${n}`] }, { text: [heading, `${n + 2}`] }])
    expect(compare(tries('Dice'))).toEqual(['unstable text'])
    expect(compare(tries('Error'))).toEqual(['difference text', 'unstable text'])
  })

  test('a line that differs with no click is not reported again', () => {
    expect(compare([[{ text: 'At 10:41' }, { text: 'At 10:42' }]], { known: new Set(['At 0:0']) })).toEqual([])
  })

  test('viewing a page may run no further per-request route', () => {
    const view = (before: string[], after: string[]) =>
      compare([[{ runs: before }, { runs: after }]], { action: 'open' })
    expect(view([], ['/api/x'])).toEqual(['difference runs'])
    expect([view(['/api/x'], ['/api/x']), view(['/api/x'], []), view([], ['/b/[id]'])]).toEqual([[], [], []])
  })
})

test('each report gives the steps that show a difference', () => {
  const steps = ['Open /', 'Click the button "<b>"']
  const screenshots = { before: Buffer.from('a'), after: Buffer.from('b') }
  const change = { kind: 'click-text', verdict: 'difference', message: 'differs', before: ['Saved'], after: [], steps }
  const pages = [{ url: '/', status: { before: '200', after: '200' }, changes: [{ ...change, screenshots }] }]
  const verification = {
    hasBrowser: true,
    base: { ref: 'HEAD', commit: 'abc' },
    routes: [{ route: '/', rendering: {}, changes: [], pages }],
    ...{ routesWithoutUrl: [], skipped: [], blockedOrigins: [], notes: [] },
  }
  expect(renderTerminal(verification, pc.createColors(false))).toMatch(
    /1\. Open \/\n +2\. Click the button "<b>"\n +visible text differs\n +- Saved/,
  )
  expect(JSON.parse(renderJson(verification)).routes[0].pages[0].changes).toEqual([change])
  expect(renderHtml(verification)).toMatch(
    /<li>Click the button &quot;&lt;b&gt;&quot;<\/li>[^]*base64,YQ==[^]*base64,Yg==/,
  )
})
