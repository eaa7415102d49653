// Which globals a server has, and which give the same there as in a browser.
import type * as t from '@babel/types'
import { onDemand } from '../source/on-demand.js'
import { isTypeReference } from '../source/outline.js'
import type { SourceFile } from '../source/source-file.js'
import { isMember, isWritten, keyName, memberOn, parentOf } from '../source/tree.js'
import { readsOf } from './reads.js'
import { valueAt, type Value } from './value.js'
import type { Values } from './values.js'

/**
 * `steady`: the same everywhere, as `JSON`. `browser`: a server lacks it, as `window`. `varying`: the clock, chance or the
 * locale. `other`: anything else, as `fetch` and `process`.
 */
export type GlobalKind = 'steady' | 'browser' | 'varying' | 'other'

const globals = onDemand<typeof import('globals')>('globals')

const STEADY =
  /^(undefined|NaN|Infinity|Object|Array|String|Number|Boolean|BigInt|Symbol|JSON|Map|Set|RegExp|\w*Error|Promise|URL|URLSearchParams|parse(Int|Float)|is(NaN|Finite)|(en|de)codeURI(Component)?|console|require|module|exports|arguments)$/

/** New versions of Node.js have these names, but not the visitor's values. */
const ONLY_IN_NAME = ['navigator', 'localStorage', 'sessionStorage']

/** Undefined if the reference is a variable of the app, or names a type. */
export function globalKind(file: SourceFile, reference: t.Node): GlobalKind | undefined {
  const name = isTypeReference(reference) ? undefined : file.globalName(reference)
  if (name === undefined) return undefined
  const [member, parent] = [memberOn(reference), parentOf(reference)]
  if (name === 'Math') return member && keyName(member) !== 'random' ? 'steady' : 'varying'
  if (name === 'Date') {
    const isGivenItsTime = member
      ? keyName(member) !== 'now'
      : parent?.type === 'NewExpression' && !!parent.arguments[0]
    return isGivenItsTime ? 'steady' : 'varying'
  }
  if (name === 'Intl') return 'varying'
  if (STEADY.test(name)) return 'steady'
  const { browser, nodeBuiltin } = globals()
  return ONLY_IN_NAME.includes(name) || (name in browser && !(name in nodeBuiltin)) ? 'browser' : 'other'
}

const ADDRESS = /^(location|document\.(URL|documentURI))(\.(href|search|hash|pathname|toString))?$/
const ADDRESS_OWNERS = ['window', 'globalThis', 'self', 'document', 'location']

/** Where the code in `root` takes the path, the search or the hash from the address bar, however it spells that. */
export function addressReadsIn(values: Values, file: SourceFile, root: t.Node): Value[] {
  return file.referencesIn(root).flatMap((reference) =>
    values.of(valueAt(file, reference)).flatMap(({ global }) => {
      if (global === undefined || !ADDRESS_OWNERS.includes(global)) return []
      const pathOf = (taken: readonly string[]): string =>
        [global, ...taken].join('.').replace(/^((window|globalThis|self)\.|document\.(?=location))+/, '')
      const isPart = (path: string): boolean => path !== 'location' && ADDRESS.test(path)
      return readsOf(values, valueAt(file, reference), {
        stopsAt: ({ taken, within }) => within.length === 0 && isPart(pathOf(taken)),
      })
        .filter(
          ({ taken, end, node }) =>
            ADDRESS.test(pathOf(taken)) && end !== 'tested' && !(isMember(node) && isWritten(node)),
        )
        .map((read) => ({ ...valueAt(read.file, read.node), global: pathOf(read.taken) }))
    }),
  )
}
