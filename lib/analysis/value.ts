import type * as t from '@babel/types'
import type { Origin } from '../source/imported.js'
import type { SourceFile } from '../source/source-file.js'
import type { Located } from './modules.js'

/**
 * An expression somewhere in the app. As a result of `Values` it is one of five things: unknown, missing, something of a
 * package, something global, or else its `node`: a literal, an operation, a function, a class, an element or a `new`.
 */
export interface Value extends Located {
  /** By parameter, the arguments of the calls in which it was found. None for a parameter that was left out. */
  args?: ReadonlyMap<t.Node, Value[]>
  /** The analysis cannot tell. `node` is where it stopped. */
  isUnknown?: true
  /** For an unknown value: the members and calls read from it since, spelt as for a package: `nextUrl.clone().locale`. */
  path?: string
  /** It is `undefined`: a key that is not set, or an argument that is left out. */
  isMissing?: true
  /** It comes from a package. The name has the members and calls on the way: `useRouter().query.id`. */
  library?: Origin
  /** It is a global, spelt in the same way and with no `window.` before it: `location.search`, `fetch()`. */
  global?: string
  /** What changes it after it was made, in order. An array has a list, if only an empty one, once its order is not known. */
  changes?: readonly Change[]
  /** For a member: the property, class member or assignment that sets it. */
  site?: Pick<Value, 'file' | 'node' | 'args'>
}

/** `node` is the `Page` of `Page.auth = true` or of `Object.assign(Page, …)`, or the `list` of `list.push(item)`. */
export interface Change extends Pick<Value, 'file' | 'node' | 'args'> {
  /** It is under no condition. */
  isSure: boolean
}

/** Another node of the same file, inside the same calls. */
export const beside = ({ file, args }: Pick<Value, 'file' | 'args'>, node: t.Node): Value => ({ file, node, args })

export const valueAt = (file: SourceFile, node: t.Node): Value => ({ file, node })

export const unknownAt = (value: Value, node = value.node): Value => ({ ...beside(value, node), isUnknown: true })

export const missingAt = (value: Value, node = value.node): Value => ({ ...beside(value, node), isMissing: true })

export const withChanges = (values: Value[], changes: readonly Change[]): Value[] =>
  changes.length > 0 ? values.map((value) => ({ ...value, changes: [...(value.changes ?? []), ...changes] })) : values

/** Whether its `node` is what it is. */
export const isWrittenOut = ({ isUnknown, isMissing, library, global }: Value): boolean =>
  !isUnknown && !isMissing && !library && global === undefined

/** Those that are not `undefined`. */
export const present = (values: Value[]): Value[] => values.filter(({ isMissing }) => !isMissing)

/** Whether the value is one of these from a package: `isFrom(value, 'next/router', 'useRouter().push')`. */
export const isFrom = ({ library }: Value, source: string, ...names: string[]): boolean =>
  library?.source === source && names.includes(library.name)
