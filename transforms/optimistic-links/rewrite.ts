import type * as t from '@babel/types'
import type { Reference } from '../../lib/source/bindings.js'
import { Edits } from '../../lib/source/edits.js'
import { dependencyListOf } from '../../lib/source/hooks.js'
import { capitalise, freeName } from '../../lib/source/names.js'
import { insertAfter } from '../../lib/source/statements.js'
import { contains, parentOf } from '../../lib/source/tree.js'
import type { Rewrite } from '../shared/helpers/rewrite.js'
import { isListedAsRead } from './uses.js'
import type { Plan, Copy } from './plan.js'
import { helperOf, type Reading } from './readings.js'

function rename(edits: Edits, reference: Reference, name: string): void {
  const parent = parentOf(reference)
  const isShorthand = parent?.type === 'ObjectProperty' && parent.shorthand
  edits.replace(reference, isShorthand ? `${reference.name}: ${name}` : name)
}

/** Points some references at the copy, and keeps the dependencies of the memos around them true. */
function redirect(edits: Edits, { binding }: Copy, references: Reference[], name: string): void {
  for (const reference of references) rename(edits, reference, name)
  for (const item of binding.references.filter((reference) => isListedAsRead(edits.file, reference))) {
    const { callback } = dependencyListOf(edits.file, item)!
    const reads = binding.references.filter((reference) => contains(callback, reference))
    if (reads.every((read) => references.includes(read))) edits.replace(item, name)
    else if (reads.some((read) => references.includes(read))) edits.wrap(item, '', `, ${name}`)
  }
}

function swapHook(rewrite: Rewrite, edits: Edits, reading: Reading): void {
  const hook = rewrite.helper(helperOf(reading), reading.optimistic)
  if (reading.isSearch) edits.wrap(reading.call, `${hook}(`, ')')
  else edits.replace(reading.call.callee, hook)
}

function removeSpentImports({ file, imports }: Rewrite, swapped: Reading[]): void {
  const spent = new Set<t.Node>(swapped.filter(({ isSearch }) => !isSearch).map(({ call }) => call.callee))
  for (const binding of new Set([...spent].map((callee) => file.bindingOf(callee)))) {
    if (binding?.references.every((reference) => spent.has(reference))) imports.remove(binding)
  }
}

export function applyPlan(rewrite: Rewrite, { swapped, doubled, copies }: Plan): void {
  const { file, edits } = rewrite
  const nameOf = ({ binding: { name, scope } }: Copy): string =>
    freeName(
      [name.replace(/^(is(?=[A-Z]))?(.*)/, (_, is, rest) => `${is ? 'looks' : 'optimistic'}${capitalise(rest)}`)],
      (candidate) => file.isNameTaken(candidate, scope),
    )

  removeSpentImports(rewrite, swapped)
  for (const reading of swapped) swapHook(rewrite, edits, reading)
  for (const copy of copies.values()) {
    const { declarator } = copy
    const isInside = (node: t.Node): boolean => contains(declarator, node)
    redirect(edits, copy, [...copy.marks], nameOf(copy))

    const copyEdits = new Edits(file)
    const { start, name } = copy.binding.identifier
    copyEdits.replace({ start, end: start! + name.length }, nameOf(copy))
    for (const reading of doubled) if (isInside(reading.call)) swapHook(rewrite, copyEdits, reading)
    for (const other of copies.values())
      redirect(copyEdits, other, [...other.marks, ...other.copied].filter(isInside), nameOf(other))
    insertAfter(edits, parentOf(declarator)!, [`const ${copyEdits.textOf(declarator)}${file.style.semicolon}`])
  }
}
