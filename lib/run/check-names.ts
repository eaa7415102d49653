import globals from 'globals'
import type { Reference } from '../source/bindings.js'
import { exportsOf } from '../source/module-exports.js'
import type { SourceFile } from '../source/source-file.js'
import { parentOf } from '../source/tree.js'

const GLOBAL_VALUES = new Set([
  ...Object.keys({ ...globals.builtin, ...globals.browser, ...globals.node }),
  ...['arguments', 'this', 'jest'],
])

// Browser globals that are far more often a variable whose declaration went missing.
const LOOKALIKES = new Set(['name', 'event', 'status', 'open', 'close', 'length', 'top', 'parent', 'scroll', 'Image'])

const GLOBAL_TYPES = new Set(
  `const React JSX NodeJS Awaited Partial Required Readonly Record Pick Omit Exclude Extract NonNullable NoInfer
  Parameters ReturnType ConstructorParameters InstanceType ThisType Uppercase Lowercase Capitalize Uncapitalize
  ReadonlyArray ReadonlyMap ReadonlySet ArrayLike PromiseLike PropertyKey Iterable IterableIterator AsyncIterable
  Generator AsyncGenerator RegExpMatchArray RegExpExecArray TemplateStringsArray RequestInit RequestInfo ResponseInit
  HeadersInit BodyInit FormDataEntryValue ScrollBehavior ScrollToOptions EventListener HTMLElementTagNameMap
  BlobPart BufferSource BufferEncoding PromiseFulfilledResult PromiseRejectedResult PromiseSettledResult`.split(/\s+/),
)

const isInType = (reference: Reference): boolean =>
  /^TS(TypeReference|QualifiedName|ExpressionWithTypeArguments)$/.test(parentOf(reference)?.type ?? '')

const isGlobal = (reference: Reference): boolean =>
  isInType(reference)
    ? GLOBAL_TYPES.has(reference.name) || GLOBAL_VALUES.has(reference.name)
    : GLOBAL_VALUES.has(reference.name) && !LOOKALIKES.has(reference.name)

function unboundReferences(file: SourceFile): Reference[] {
  const typeParameters = new Set(file.nodes('TSTypeParameter').map(({ name }) => name))
  return file.referencesIn().filter((reference) => !file.bindingOf(reference) && !typeParameters.has(reference.name))
}

const countOf = (name: string, items: { name: string }[]): number => items.filter((item) => item.name === name).length

/**
 * A name that nothing declares, and that was not so in `origin` or in the other files that the code may come from.
 * A global counts only if it took the place of a declaration: `Document` once its import is gone.
 */
export function newUnboundName(
  file: SourceFile,
  origin: SourceFile | undefined,
  donors: () => SourceFile[],
): string | undefined {
  const unbound = unboundReferences(file)
  const unboundBefore = origin ? unboundReferences(origin) : []
  let inherited: Reference[] | undefined
  return unbound.find((reference) => {
    const { name } = reference
    if (countOf(name, unbound) <= countOf(name, unboundBefore)) return false
    const isNamespace = name === 'React' && isInType(reference)
    if (!isNamespace && origin?.bindings.some((binding) => binding.name === name)) return true
    if (isGlobal(reference) || countOf(name, unboundBefore) > 0) return false
    return countOf(name, (inherited ??= donors().flatMap(unboundReferences))) === 0
  })?.name
}

/** What the parser lets pass: a second `var`, function, TypeScript import or export of one name. */
function redeclarations(file: SourceFile): { name: string }[] {
  const references = new Set(file.referencesIn())
  const declaredAgain = file.nodes('Identifier').filter((node) => {
    const binding = file.bindingOf(node)
    return binding && binding.identifier !== node && !references.has(node)
  })
  const exported = exportsOf(file).filter(({ isType }) => !isType)
  const exportedAgain = exported.filter((item) => exported.find(({ name }) => name === item.name) !== item)
  return [...declaredAgain, ...exportedAgain]
}

export function newDoubledName(file: SourceFile, origin: SourceFile | undefined): string | undefined {
  const doubled = redeclarations(file)
  const doubledBefore = origin && doubled.length > 0 ? redeclarations(origin) : []
  return doubled.find(({ name }) => countOf(name, doubled) > countOf(name, doubledBefore))?.name
}
