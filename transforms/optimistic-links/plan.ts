import type * as t from '@babel/types'
import type { Project } from '../../lib/project/model.js'
import type { Binding, Reference } from '../../lib/source/bindings.js'
import { isHookCall, isMemoCall } from '../../lib/source/hooks.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { contains, enclosingFunction, findAll, isWritten, parentOf, type Call } from '../../lib/source/tree.js'
import { isListedAsRead, usesOf, type Path, type Uses } from './uses.js'
import type { Reading } from './readings.js'

/** A variable that marks links and has other uses. A copy of it takes over the marks. */
export interface Copy {
  binding: Binding
  declarator: t.VariableDeclarator
  /** The references that read the copy. */
  marks: Set<Reference>
  /** The references, in the initialiser of another copied variable, that read the copy only in the copy of that one. */
  copied: Set<Reference>
}

export interface Plan {
  /** The readings that do nothing but mark links. */
  swapped: Reading[]
  /** The readings that are optimistic in the copy of their variable. */
  doubled: Reading[]
  copies: Map<Binding, Copy>
  /** The places whose marks cannot be told apart from their other uses. */
  left: t.Node[]
}

// A longer copy would be a burden to keep in step.
const MAX_COPIED_LINES = 5

export function planFile(project: Project, file: SourceFile, readings: Reading[]): Plan {
  const plan: Plan = { swapped: [], doubled: [], copies: new Map(), left: [] }

  /** The constant that is computed from the node, if computing it twice is harmless. */
  function carrierOf(node: t.Node, { variables }: Uses): Binding | undefined {
    const binding = [...variables.keys()].find(
      ({ declaration, identifier, kind }) =>
        kind === 'const' && file.bindingOf(identifier) && contains(declaration, node),
    )
    const declarator = binding?.declaration as t.VariableDeclarator | undefined
    if (!binding || declarator?.id !== binding.identifier || binding.scope === file.program) return undefined
    const isHarmless = (call: Call): boolean => call === node || !isHookCall(call) || isMemoCall(file, call)
    const canBeCopied =
      parentOf(parentOf(declarator)!)?.type === 'BlockStatement' &&
      declarator.loc!.end.line - declarator.loc!.start.line < MAX_COPIED_LINES &&
      findAll(declarator, 'CallExpression').every(isHarmless) &&
      findAll(declarator, 'JSXElement').length === 0
    return canBeCopied ? binding : undefined
  }

  /** Gives the node's marks to a copy of the variable that it goes into. Returns whether any mark moved. */
  function split(node: t.Node, uses: Uses, isReading: boolean): boolean {
    const binding = carrierOf(node, uses)
    // A link's own address, or the list that it is made from, stays what it is on screen.
    if (binding && uses.address && !isReading) return false
    if (!binding) plan.left.push(node)
    return binding !== undefined && makeCopy(binding, uses.variables.get(binding)!)
  }

  function makeCopy(binding: Binding, path: Path): boolean {
    const declarator = binding.declaration as t.VariableDeclarator
    const copy = plan.copies.get(binding) ?? { binding, declarator, marks: new Set(), copied: new Set() }
    for (const reference of binding.references) {
      if (isWritten(reference) || isListedAsRead(file, reference) || contains(declarator, reference)) continue
      const uses = usesOf(project, file, reference, path)
      if (uses.marks && !uses.other) copy.marks.add(reference)
      else if (uses.marks && split(reference, uses, false)) copy.copied.add(reference)
    }
    if (copy.marks.size + copy.copied.size > 0) plan.copies.set(binding, copy)
    return plan.copies.has(binding)
  }

  function decide(reading: Reading): void {
    const uses = usesOf(project, file, reading.call)
    if (uses.marks && !uses.other) plan.swapped.push(reading)
    else if (uses.marks && split(reading.call, uses, true)) plan.doubled.push(reading)
  }

  readings.filter(({ isSearch }) => !isSearch).forEach(decide)
  // A mark that reads both must not pair the next path with the last search.
  const optimistic = new Set([...plan.swapped, ...plan.doubled].map(({ call }) => enclosingFunction(call)))
  readings.filter(({ isSearch, call }) => isSearch && optimistic.has(enclosingFunction(call))).forEach(decide)
  return plan
}
