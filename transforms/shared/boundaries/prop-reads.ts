// Where a component's own code reads its props.
import type * as t from '@babel/types'
import { type Located } from '../../../lib/analysis/modules.js'
import type { Step } from '../../../lib/analysis/read.js'
import { Flow } from '../../../lib/analysis/reads.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { boundIdentifiers, declaratorOf, isWritten, keyName, memberOn, parentOf } from '../../../lib/source/tree.js'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'

export interface PropReads {
  /** The expressions that are the prop: `title`, `props.title`. */
  values: t.Node[]
  /** Those that are an object which holds it, and are not taken apart: the `rest` of `{...rest}`. */
  holders: t.Node[]
  /** Whether the component puts something else in its variable. */
  isReplaced: boolean
}

/** Where a component reads one of its props, or with no `name` any of them. */
export function propReads({ file, node: component }: Located, name?: string): PropReads {
  const reads: PropReads = { values: [], holders: [], isReplaced: false }
  const key = name === undefined ? [] : [name]

  function stopsAt({ node, taken, within }: Step): boolean {
    const isProp = name === undefined ? taken.length > 0 : within.length === 0
    if (node.type === 'ObjectProperty') {
      const references = boundIdentifiers(node.value).flatMap((id) => file.bindingOf(id)!.references)
      reads.isReplaced ||= isProp && references.some(isWritten)
      return false
    }
    if (!isProp && (memberOn(node) || declaratorOf(node))) return false
    // Otherwise it is the `this` of a class.
    if (isProp || within.length === key.length) reads[isProp ? 'values' : 'holders'].push(node)
    return true
  }

  const flow = new Flow(FILE_VALUES, { stopsAt })
  flow.enter({ file, node: component }, { taken: [], within: ['0', ...key] })
  // `props[field]` may be any prop.
  reads.values.push(...flow.reads.flatMap(({ end, node }) => (end === 'unknown' ? node : [])))
  return reads
}

const childrenByFile = new WeakMap<SourceFile, t.Node[]>()

/** The expressions of a file that give a `children` prop, under whatever name. */
export function childrenIn(file: SourceFile): t.Node[] {
  if (childrenByFile.has(file)) return childrenByFile.get(file)!
  const found: t.Node[] = []
  const flow = new Flow(FILE_VALUES, {
    stopsAt({ node, taken, within }) {
      if (taken.length + within.length === 0) found.push(node)
      return taken.length > 0
    },
  })
  const keyed = [
    ...file.nodes('ObjectProperty'),
    ...file.nodes('MemberExpression'),
    ...file.nodes('OptionalMemberExpression'),
  ]
  for (const node of keyed.filter((item) => keyName(item) === 'children')) {
    if (node.type !== 'ObjectProperty') flow.from({ file, node, taken: [], within: [] })
    else if (parentOf(node)!.type === 'ObjectPattern') flow.bind({ file, node: node.value, taken: [], within: [] })
  }
  childrenByFile.set(file, found)
  return found
}
