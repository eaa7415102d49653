// Runs the components of the abort fixtures, before and after the transform, against a fake network.
import { readFileSync } from 'node:fs'
import { transform } from 'sucrase'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { SourceFile } from '../lib/source/source-file.js'
import { addAborts } from '../transforms/abort/rewrite.js'

const CASES = ['chains', 'async-functions', 'nested-callbacks', 'shared-helpers', 'loading-flags', 'cleanups']

const settle = async () => {
  await new Promise(setImmediate)
  await new Promise(setImmediate)
}

let unhandled = []
const runnerListeners = process.listeners('unhandledRejection')
const record = (error) => unhandled.push(String(error))
beforeAll(() => void process.removeAllListeners('unhandledRejection').on('unhandledRejection', record))
beforeEach(() => void (unhandled = []))
afterAll(() => {
  process.off('unhandledRejection', record)
  for (const listener of runnerListeners) process.on('unhandledRejection', listener)
})

/** As in a browser, an abort rejects the request, or the reading of its body once the headers are in. */
function fakeNetwork() {
  const requests = []
  const abortable = (signal, start) =>
    new Promise((resolve, reject) => {
      if (signal?.aborted) reject(signal.reason)
      signal?.addEventListener('abort', () => reject(signal.reason))
      start(resolve, reject)
    })
  function fetch(url, { signal, method } = {}) {
    if (signal !== undefined && !(signal instanceof AbortSignal)) throw new TypeError('not a signal')
    if (method === 'POST') return new Promise(() => {})
    const request = { url, signal }
    requests.push(request)
    const json = () => abortable(signal, (resolve) => (request.sendBody = () => resolve(url)))
    return abortable(signal, (resolve, reject) => {
      request.sendHeaders = () => resolve({ json })
      request.fail = () => reject(new Error('offline'))
    })
  }
  async function each(action) {
    for (const request of requests.toReversed()) request[action]?.()
    await settle()
  }
  return { fetch, requests, each, answer: () => each('sendHeaders').then(() => each('sendBody')) }
}

/** Just enough of React for one component: state, and effects that clean up when their dependencies change. */
function mount(code, name) {
  const network = fakeNetwork()
  const [state, memos, effects, timers, logged] = [[], [], [], [], []]
  let cursor
  const isSame = (slot, deps) => slot?.deps.every((value, at) => value === deps[at])
  const react = {
    useState(initial) {
      const at = cursor.state++
      if (at === state.length) state.push(initial)
      return [state[at], (value) => (state[at] = value)]
    },
    useCallback(fn, deps) {
      const at = cursor.memo++
      if (!isSame(memos[at], deps)) memos[at] = { fn, deps }
      return memos[at].fn
    },
    useEffect(fn, deps) {
      const at = cursor.effect++
      if (isSame(effects[at], deps)) return
      effects[at]?.cleanup?.()
      effects[at] = { deps, cleanup: fn() }
    },
  }
  const scope = {
    exports: {},
    require: () => react,
    React: { createElement: (_tag, props) => props },
    fetch: network.fetch,
    console: { error: (error) => logged.push(String(error)), log() {}, debug() {} },
    setTimeout: (fn, delay) => delay === 0 && timers.push(fn),
    setInterval: (fn) => timers.push(fn),
    clearTimeout() {},
    clearInterval() {},
  }
  new Function(...Object.keys(scope), code)(...Object.values(scope))
  let props
  return {
    network,
    async render(id) {
      cursor = { state: 0, memo: 0, effect: 0 }
      props = scope.exports[name]({ id })
      for (const timer of timers.splice(0)) timer()
      await settle()
    },
    click: () => props.onClick({ type: 'click' }),
    seen: () => ({ state: state.map(String), logged: [...logged], unhandled: unhandled.splice(0) }),
  }
}

function load(name) {
  const text = readFileSync(new URL(`../__testfixtures__/abort/${name}/input/pages/index.tsx`, import.meta.url), 'utf8')
  const compile = (source) => transform(source, { transforms: ['typescript', 'jsx', 'imports'], production: true }).code
  const components = [...text.matchAll(/^export (default )?function (\w+)/gm)].map(([, main, title]) => ({
    title,
    exported: main ? 'default' : title,
  }))
  return { components, before: compile(text), after: compile(addAborts(new SourceFile('index.tsx', text)).text) }
}

async function outcome(code, name, steps) {
  const component = mount(code, name)
  await steps(component)
  return component.seen()
}

for (const name of CASES) {
  const { components, before, after } = load(name)
  describe.each(components)(`${name}: $title`, ({ exported }) => {
    test.each(['before the headers', 'during the body'])('an abort %s leaves no trace', async (moment) => {
      const untouched = await outcome(before, exported, ({ render }) => render('ivy'))
      const component = mount(after, exported)
      await component.render('fern')
      const stale = [...component.network.requests]
      if (moment === 'during the body') await component.network.each('sendHeaders')
      await component.render('ivy')

      expect(stale.length).toBeGreaterThan(0)
      expect(stale.map(({ signal }) => signal.aborted)).not.toContain(false)
      expect(component.seen()).toEqual(untouched)

      await component.network.answer()
      const answered = await outcome(before, exported, ({ render, network }) => render('ivy').then(network.answer))
      expect(answered.state[0]).toContain('ivy')
      expect(component.seen()).toEqual(answered)
    })

    test('a real failure ends as it did before', async () => {
      const fail = ({ render, network }) => render('fern').then(() => network.each('fail'))
      const expected = await outcome(before, exported, fail)
      expect(JSON.stringify(expected)).toMatch(/offline|unknown plant/)
      expect(await outcome(after, exported, fail)).toEqual(expected)
    })
  })
}

test.each(['default', 'StartsBusy'])('the flag of %s comes down when the next run returns early', async (name) => {
  const { render, seen } = mount(load('loading-flags').after, name)
  await render('fern')
  expect(seen().state[1]).toBe('true')
  await render('')
  expect(seen().state[1]).toBe('false')
})

test('a flag that starts raised stays so until a run makes a request', async () => {
  const { render, seen } = mount(load('loading-flags').after, 'StartsBusy')
  await render('')
  await render(undefined)
  expect(seen().state[1]).toBe('true')
})

test('a click on `onClick={load}` still loads, and is not aborted with the effect', async () => {
  const { render, click, network, seen } = mount(load('shared-helpers').after, 'default')
  await render('fern')
  click()
  await render('ivy')
  expect(network.requests.map(({ signal }) => signal?.aborted)).toEqual([true, undefined, false])
  expect(seen().state[2]).toBe('null')
})

test.each(['default', 'OwnChain'])('an abort of the fallback request of %s is silent', async (name) => {
  const { render, network, seen } = mount(load('fallback-request').after, name)
  await render('fern')
  await network.each('fail')
  await render('ivy')
  expect(network.requests.map(({ signal }) => signal.aborted)).toEqual([true, true, false])
  expect(seen().unhandled).toEqual([])
})
