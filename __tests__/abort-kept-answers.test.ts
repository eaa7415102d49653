// One effect for each way to keep an answer, beside the look-alikes that only replace it.
import { expect, test } from 'vitest'
import { migrateFiles } from './support/migrate.js'

const OTHER_FILES = {
  'lib/index.js': `export * from './lists'\nexport { default as useEarlier } from './earlier'\n`,
  'lib/lists.js': `const seen = new Map()
let isBusy = false
export const gate = { isShut: false }
export const appending = (more) => (old) => old.concat(more)
export const sorted = (list) => list.toSorted()
export const isValid = (id) => id > 0
export function remembered(id, list) {
  seen.set(id, list)
  return list
}
export function takeTurn() {
  if (isBusy) return false
  return (isBusy = true)
}
`,
  'lib/earlier.js': `import { useEffect, useRef } from 'react'
export default function useEarlier(value) {
  const box = useRef()
  useEffect(() => void (box.current = value))
  return box.current
}
`,
}

interface Case {
  /** Code of the component, above the effect. */
  above?: string
  /** Code of the effect, above the request. */
  before?: string
  /** What is done with the answer, which is `more`. */
  then?: string
  dependencies?: string
}

const pageOf = ({ above = '', before = '', then = 'setItems(more)', dependencies = 'id' }: Case) => `
import { produce } from 'immer'
import { useRouter } from 'next/router'
import { useCallback, useContext, useEffect, useMemo, useReducer, useRef, useState } from 'react'
import { useForm } from 'react-hook-form'
import { useDispatch } from 'react-redux'
import { usePrevious } from 'react-use'
import { appending, gate, isValid, remembered, sorted, takeTurn, useEarlier } from '../lib'

const log = []

export default function Page({ id, sort, ids, merge, notify, reducer, Store }) {
  const [items, setItems] = useState([])
  const [other, setOther] = useState()
  const box = useRef([])
  ${above}
  useEffect(() => {
    ${before}
    fetch('/api/items/' + id)
      .then((response) => response.json())
      .then((more) => {
        ${then}
      })
  }, [${dependencies}])
  return <p>{items.length}</p>
}
`

async function migrated(files: Record<string, string>) {
  const { files: changed, findings } = await migrateFiles({ ...OTHER_FILES, ...files }, { transforms: ['abort'] })
  return {
    changed: changed.map(({ path }) => path),
    reasons: findings.map(({ code, message }) => `${code}: ${message}`),
  }
}

const KEPT: [title: string, code: Case, reason: string][] = [
  ['an updater', { then: 'setItems((old) => [...old, ...more])' }, '`setItems` builds on'],
  ['a keyed merge', { then: 'setItems(function (old) { return { ...old, [id]: more } })' }, '`setItems` builds on'],
  ['a named updater', { then: 'const add = (old) => old.concat(more); setItems(add)' }, '`setItems` builds on'],
  ['an updater in a branch', { then: 'setItems(more.isFirst ? more : (old) => old.concat(more))' }, 'builds on'],
  ['an imported updater', { then: 'setItems(appending(more))' }, '`setItems` builds on'],
  ['an Immer recipe', { then: 'setItems(produce((draft) => { draft[id] = more }))' }, '`setItems` builds on'],
  [
    'an updater through a function',
    { above: 'const change = (how) => setItems(how)', then: 'change((old) => old.concat(more))' },
    '`setItems` builds on',
  ],
  [
    'an updater in a useCallback',
    { above: 'const add = useCallback((list) => setItems((old) => old.concat(list)), [])', then: 'add(more)' },
    '`setItems` builds on',
  ],
  ['a spread of the state', { then: 'setItems([...items, ...more])' }, 'may build on `items`'],
  ['a copy that is filled', { then: 'const all = []; all.push(...items, ...more); setItems(all)' }, 'on `items`'],
  [
    'a value derived from the state',
    { above: 'const shown = useMemo(() => items.filter(Boolean), [items])', then: 'setItems(shown.concat(more))' },
    'may build on `items`',
  ],
  [
    'a ref that mirrors the state',
    { above: 'box.current = items', then: 'setItems([...box.current, ...more])' },
    'may build on `items`',
  ],
  ['a list in a ref', { then: 'box.current = [...box.current, ...more]; setItems(more)' }, 'what `box` holds'],
  ['a keyed ref', { then: 'box.current[id] = more; setItems(more)' }, 'what `box` holds'],
  ['a Map in a ref', { then: 'const { current } = box; current.set(id, more); setItems(more)' }, '`current.set`'],
  ['a Map in state', { then: 'other.set(id, more); setItems(more)' }, '`other.set`'],
  ['a list of the module', { then: 'log.push(more); setItems(more)' }, '`log.push`'],
  ['a cache in another file', { then: 'setItems(remembered(id, more))' }, '`remembered` is handed'],
  ['a reducer', { above: 'const [, send] = useReducer(reducer, [])', then: 'send({ more })' }, 'goes to a reducer'],
  ['Redux', { above: 'const send = useDispatch()', then: 'send({ more }); setItems(more)' }, '`send`'],
  ['a context', { above: 'const store = useContext(Store)', then: 'setItems(store.take(more))' }, '`store.take`'],
  ['a prop whose result is used', { then: 'setItems(merge(more))' }, '`merge` is handed'],
  ['a prop named like a toast', { then: 'notify(more); setItems(more)' }, 'it uses `notify`'],
  ['a callback in a ref', { then: 'box.current(more); setItems(more)' }, '`box.current` is handed'],
  ['a field of a form', { above: 'const form = useForm()', then: 'form.setValue(id, more)' }, 'in the form'],
  ['state of the first page', { then: 'if (id === 1) setOther(more.total); setItems(more)' }, '`setOther` is called'],
  ['one state for each tab', { then: "id === 'a' ? setOther(more) : setItems(more)" }, 'some values'],
  [
    'one request and one state for each tab',
    { before: "if (id === 'a') { fetch('/api/a').then((response) => response.json()).then(setOther); return }" },
    'some values',
  ],
  ['state below a return', { then: 'setItems(more); if (id > 1) return; setOther(more)' }, '`setOther` is called'],
  [
    'a second effect that appends',
    { above: 'useEffect(() => { setOther((all) => [...all, ...items]) }, [items])' },
    'in another effect, `setOther` builds on',
  ],
  [
    'a guard that only one of two requests has',
    { above: 'async function load() { if (!id) return; setOther(await ids.find(id)) }', before: 'load()' },
    'some values',
  ],
  ['a test for an answer', { before: 'if (items.length > 0) return' }, '`items`'],
  [
    'a lock behind a function',
    { above: 'function isBusy() { return box.current }', before: 'if (isBusy()) return; box.current = true' },
    '`box` can stop it',
  ],
  ['an imported lock', { before: 'if (gate.isShut) return; gate.isShut = true' }, '`gate` can stop it'],
  ['a lock in another file', { before: 'if (!takeTurn()) return' }, '`takeTurn` can stop it'],
  ['a lock on window', { before: 'if (window.asked) return; window.asked = true' }, '`window.asked` may stop it'],
  [
    "the app's hook for the previous value",
    { above: 'const was = useEarlier(id)', before: 'if (was === id) return', dependencies: 'id, sort' },
    '`useEarlier` can stop it',
  ],
  [
    "a package's hook for the previous value",
    { above: 'const was = usePrevious(id)', before: 'if (was === id) return', dependencies: 'id, sort' },
    '`usePrevious` can stop it',
  ],
  [
    'the previous value in state',
    { above: 'useEffect(() => setOther(id), [id])', before: 'if (other === id) return', dependencies: 'id, sort' },
    '`other` can stop it',
  ],
]

test.each(KEPT)('%s is left, with its reason', async (_title, code, reason) => {
  const { changed, reasons } = await migrated({ 'pages/index.js': pageOf(code) })
  expect(reasons).toEqual([expect.stringContaining(reason)])
  expect(reasons[0]).toMatch(/^abort-skipped/)
  expect(changed).toEqual([])
})

test('with [], an effect that hands its answer on is left without a notice', async () => {
  const page = pageOf({ then: 'box.current(more); setItems(more)', dependencies: '' })
  expect(await migrated({ 'pages/index.js': page })).toEqual({ changed: [], reasons: [] })
})

const REPLACED: [title: string, code: Case][] = [
  ['a plain replacement', {}],
  ['an updater that ignores the old state', { then: 'setItems(() => more)' }],
  ['an imported pure function', { then: 'setItems(sorted(more))' }],
  ['a filter by a prop', { then: 'setItems(more.filter((item) => ids.includes(item.id)))' }],
  ['a list that is built from the answer', { then: 'const all = []; all.push(...more); setItems(all)' }],
  ['a log of the old state', { then: 'console.log(items); setItems(more)' }],
  ['other state that is only read', { then: 'setItems(more.slice(0, other))' }],
  ['a ref that is replaced', { then: 'box.current = more; setItems(more)' }],
  ['a form that is reset', { above: 'const form = useForm()', then: 'form.reset(more)' }],
  ['a test of the answer', { then: 'if (more.error) setOther(more.error); else setItems(more)' }],
  ['state that both branches set', { then: 'if (id > 1) setItems(more); else setItems([more])' }],
  [
    'a router that is given the state',
    {
      above: 'const router = useRouter(); const open = () => router.push(items[0])',
      before: 'if (!router.isReady) return',
    },
  ],
  [
    'a test of an awaited response',
    { before: "const load = async () => { const { ok } = await fetch('/api/' + id); if (ok) setOther(ok) }; load()" },
  ],
  [
    'one request for each tab, into the same state',
    { before: "if (id === 'a') { fetch('/api/a').then((response) => response.json()).then(setItems); return }" },
  ],
  [
    'a guard that one of two requests repeats',
    {
      above: 'async function load() { if (!id) return; setOther(await ids.find(id)) }',
      before: 'if (!id) return; load()',
    },
  ],
  ['a guard on a dependency', { before: 'if (!isValid(id)) return' }],
  ['a second effect that replaces', { above: 'useEffect(() => { setOther(items[0]) }, [items])' }],
  ['an append that only an unmount ends', { then: 'setItems((old) => [...old, ...more])', dependencies: '' }],
]

test.each(REPLACED)('%s is guarded', async (_title, code) => {
  expect(await migrated({ 'pages/index.js': pageOf(code) })).toEqual({ changed: ['pages/index.js'], reasons: [] })
})

test.each([
  ['appends', 'setAll((old) => [...old, ...rows])', []],
  ['replaces', 'setAll(rows)', ['hooks/rows.ts']],
])('a custom hook whose caller %s the answer', async (_title, call, expected) => {
  const { changed, reasons } = await migrated({
    'hooks/index.ts': `export { useRows as usePage } from './rows'\n`,
    'hooks/rows.ts': `import * as React from 'react'
export function useRows(url: string) {
  const [data, setData] = React.useState<string[]>([])
  React.useEffect(() => {
    fetch(url).then((response) => response.json()).then(setData)
  }, [url])
  return { data }
}
`,
    'pages/index.tsx': `import { useEffect, useState } from 'react'
import { usePage } from '../hooks'
export default function Page({ url }: { url: string }) {
  const { data: rows } = usePage(url)
  const [all, setAll] = useState<string[]>([])
  useEffect(() => ${call}, [rows])
  return <p>{all}</p>
}
`,
  })
  expect(changed).toEqual(expected)
  expect(reasons).toEqual(expected.length > 0 ? [] : [expect.stringContaining('in an effect of pages/index.tsx')])
})
