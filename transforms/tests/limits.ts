// What a test can do with the Pages Router that the setup file cannot pass on.
import type * as t from '@babel/types'
import { nodesWithKey } from '../../lib/analysis/written.js'
import { bindingsFrom } from '../../lib/source/imported.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { isMember, memberOn, keyName } from '../../lib/source/tree.js'
import type { Conversions } from './conversions.js'
import { mockIn } from './fakes.js'

export interface Limit {
  node: t.Node
  message: string
}

const isSetTo =
  (value: boolean) =>
  (node: t.Node): boolean =>
    node.type === 'ObjectProperty' && node.value.type === 'BooleanLiteral' && node.value.value === value

/** By the key of the router: when a test relies on it, and what to do. */
const KEYS: [key: string, relies: (node: t.Node) => boolean, advice: string][] = [
  ['events', (node) => isMember(node) && !!memberOn(node), 'Change the fake URL and render again.'],
  ['shallow', isSetTo(true), 'Spy on `history.pushState` or `replaceState`.'],
  ['reload', isMember, 'The code calls `location.reload()`, which jsdom cannot do: check it in a browser test.'],
  ['isReady', isSetTo(false), 'In the browser the App Router is always ready: check that state with `renderToString`.'],
  ['isFallback', isSetTo(true), 'The App Router waits for the page instead, so there is no such state left to test.'],
]

export function limitsOf(conversions: Conversions, test: SourceFile, code: string[]): Limit[] {
  const converted = conversions.thatLeft(code, 'next/router').flatMap((path) => conversions.originalOf(path) ?? [])
  const limits = KEYS.flatMap(([key, relies, advice]): Limit | [] => {
    const name = new RegExp(`^${key}$`)
    const node = nodesWithKey(test, name).find(relies)
    const reader = node && converted.find((file) => nodesWithKey(file, name).length > 0)
    return reader
      ? { node, message: `It relies on \`${key}\`, which ${reader.path} no longer takes from next/router. ${advice}` }
      : []
  })
  const add = (node: t.Node | undefined, message: string): void => void (node && limits.push({ node, message }))

  const usesSingleton = (file: SourceFile): boolean =>
    bindingsFrom(file, 'next/router').some(
      ({ name, binding }) =>
        name === 'default' && binding.references.some((use) => keyName(memberOn(use) ?? use) !== 'events'),
    )
  const singleton = converted.find(usesSingleton)
  const asserted = bindingsFrom(test, 'next/router').find(({ name }) => name === 'default')?.binding.identifier
  if (singleton)
    add(
      asserted,
      `It watches the \`Router\` singleton, which ${singleton.path} no longer uses. Mock the \`Router\` or the \`useRouter\` that it now imports.`,
    )
  if (converted[0])
    add(
      mockIn(test, 'next/navigation'),
      `Its own mock of next/navigation now also answers ${converted[0].path}. Give it the hooks which that file imports.`,
    )
  const [headless] = conversions.thatLeft(code, 'next/head')
  if (headless)
    add(
      mockIn(test, 'next/head'),
      `It mocks next/head, which ${headless} no longer imports. Check the page's \`metadata\`, or \`document.head\`.`,
    )
  return limits
}
