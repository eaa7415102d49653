// Reads a directive of the app's Content Security Policy, wherever and however the policy is put together.
import type * as t from '@babel/types'
import { isUnconditional } from '../../../lib/analysis/changes.js'
import { textsOf } from '../../../lib/analysis/constants.js'
import { readsOf } from '../../../lib/analysis/reads.js'
import { beside, isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Place, Project } from '../../../lib/project/model.js'
import { isMarkdownPath } from '../../../lib/project/paths.js'
import { placeOf } from '../../../lib/project/place.js'
import { lineOf, type SourceFile } from '../../../lib/source/source-file.js'
import { declaratorOf, isCall, keyName, parentOf, withWrappers } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { writtenStringsIn } from '../../../lib/analysis/written.js'
import { sourcesMatching } from '../pass.js'

/** `script-src 'self' ${isDev ? "'unsafe-inline'" : ''}` always has `'self'`, and may have `'unsafe-inline'`. */
export interface Directive extends Place {
  /** Its sources, in parts. Each part lists the texts that it can be. */
  parts: string[][]
}

const MAY_HOLD_POLICY = /(script|default)-?src/i
const STARTS_DIRECTIVE = /^\s*(;|[a-z]+-[a-z-]+(\s|$))/

/** Matches a directive in a text. Group 1 has its sources, and group 2 the rest of their last line. */
const patternOf = (name: string): RegExp =>
  new RegExp(`\\b${name}-?src(?![\\w-])((?:(?!\\w-src|\\wSrc\\b)[^;])*)(?=(.*))`, 'gi')

/** A policy with no scripts at all is for something else, such as the SVGs of next/image. */
const matchesIn = (text: string, name: string): RegExpExecArray[] =>
  [...text.matchAll(patternOf(name))].filter(
    ([, sources, rest]) => !sources!.includes("'none'") && !/\bsandbox\b/.test(sources! + rest!),
  )

const linesBefore = (text: string, offset: number): number => text.slice(0, offset).split('\n').length - 1

/** The parts of a source or of a list of sources: `[SELF, isDev && UNSAFE_INLINE]`. What may be left out may be ''. */
function partsOf(values: Values, start: Value): string[][] {
  const found = values.of(start, start.node.type === 'SpreadElement' ? start.node.argument : start.node)
  const textsIn = (value: Value): string[] =>
    // A package's constant says by its name what it is, as `UNSAFE_INLINE` and `nonce()` of csp-header do.
    value.isMissing ? [''] : value.library ? [value.library.name] : textsOf(values, value)
  const isList = (value: Value): boolean => isWrittenOut(value) && value.node.type === 'ArrayExpression'
  if (!found.some(isList)) return [found.flatMap(textsIn)]
  const partsIn = (list: Value): string[][] =>
    (isList(list) ? (list.node as t.ArrayExpression).elements : []).flatMap((item) =>
      item ? partsOf(values, beside(list, item)) : [],
    )
  // What is pushed later may be missing. Of several lists, each counts with the items that it surely has.
  const optional = ['', ...values.items(found).flatMap(textsIn)]
  const surelyIn = (list: Value): string =>
    partsIn(list)
      .flatMap((texts) => (texts.length === 1 ? texts : []))
      .join(' ')
  return [optional, ...(found.length === 1 ? partsIn(found[0]!) : [found.map(surelyIn)])]
}

const joinsTexts = (node: t.Node): boolean => node.type === 'TemplateLiteral' || node.type === 'BinaryExpression'

/** The items or the arguments after `node`: the sources in `['script-src', SELF]` and `add('script-src', SELF)`. */
function siblingsAfter(node: t.Node): t.Node[] {
  const parent = parentOf(node)!
  const siblings = parent.type === 'ArrayExpression' ? parent.elements : isCall(parent) ? parent.arguments : []
  return siblings.flatMap((sibling) => (sibling && sibling.start! > node.start! ? sibling : []))
}

/** What is appended after `policy += 'script-src'` or `let policy = 'script-src'`. Under a condition it may be ''. */
function appendedAfter(values: Values, text: Value): string[][][] {
  const parent = parentOf(withWrappers(text.node))!
  const binding = text.file.bindingOf(
    parent.type === 'AssignmentExpression' ? parent.left : declaratorOf(text.node)?.id,
  )
  return (binding?.references ?? []).flatMap((reference) => {
    const append = parentOf(reference)!
    if (append.type !== 'AssignmentExpression' || append.left !== reference || append.start! < parent.end!) return []
    const parts = partsOf(values, beside(text, append.right))
    return [isUnconditional(reference, binding!) ? parts : parts.map((texts) => ['', ...texts])]
  })
}

/** The directive that starts in a text. Until a `;` ends it, it goes on in what the text is joined with. */
function partsFrom(values: Values, text: Value, name: string, seen: t.Node[] = []): string[][] | undefined {
  const matches = textsOf(values, text).flatMap((candidate) => matchesIn(candidate, name))
  if (matches.length === 0 || seen.includes(text.node)) return undefined
  const own = matches.map(([, sources]) => sources!)
  if (matches.every(({ 0: whole, index, input }) => index + whole.length < input.length)) return [own]
  const isJoined = ({ node }: Value): boolean =>
    joinsTexts(parentOf(withWrappers(node))!) || siblingsAfter(withWrappers(node)).length > 0
  const use = readsOf(values, text, { stopsAt: (step) => step.within.length === 0 && isJoined(step) }).find(
    ({ end }) => end === 'stopped',
  )
  const parent = use && parentOf(withWrappers(use.node))!
  const appended = appendedAfter(values, text)
  if (appended.length === 0 && parent && joinsTexts(parent))
    return partsFrom(values, beside(use, parent), name, [...seen, text.node]) ?? [own]
  const siblings = use ? siblingsAfter(withWrappers(use.node)).map((node) => partsOf(values, beside(use, node))) : []
  const following = appended.length > 0 ? appended : siblings
  const end = following.findIndex((parts) => parts.flat().some((source) => STARTS_DIRECTIVE.test(source)))
  return [own, ...following.slice(0, end < 0 ? undefined : end).flat()]
}

/** Written in a string, or as a key: `script-src 'self';` or `scriptSrc: [SELF]`. */
function directivesInCode(values: Values, file: SourceFile, name: string): Directive[] {
  const isKey = (node: t.Node): boolean => keyName(node)?.toLowerCase().replace('-', '') === `${name}src`
  const asKeys = file.nodes('ObjectProperty').flatMap((property) => {
    if (!isKey(property) || parentOf(property)!.type !== 'ObjectExpression') return []
    const parts = partsOf(values, valueAt(file, property.value))
    return parts.flat().some((source) => source.includes("'none'")) ? [] : { ...placeOf(file, property), parts }
  })
  const inStrings = writtenStringsIn(file).flatMap(({ node, written }) => {
    const [match] = matchesIn(written, name)
    const isPropertyKey = (parentOf(node) as t.ObjectProperty).key === node
    const parts = match && !isPropertyKey && partsFrom(values, valueAt(file, node), name)
    if (!parts) return []
    const offset = node.type === 'TemplateLiteral' ? linesBefore(written, match.index) : 0
    return { file: file.path, line: lineOf(node) + offset, parts }
  })
  return [...asKeys, ...inStrings]
}

/** The directives in these files that decide which scripts may run: `script-src`, or else `default-src`. */
export function scriptDirectivesIn(project: Project, paths: ReadonlySet<string>): Directive[] {
  const files = sourcesMatching(project, paths, MAY_HOLD_POLICY)
  const dataFiles = [...paths]
    .filter((path) => !project.isSourceFile(path) && !isMarkdownPath(path))
    .map((path) => ({ path, content: project.text(path) ?? '' }))
  const values = valuesOf(project)
  const named = (name: string): Directive[] => [
    ...files.flatMap((file) => directivesInCode(values, file, name)),
    ...dataFiles.flatMap(({ path, content }) =>
      matchesIn(content, name).map(({ 1: sources, index }) => ({
        file: path,
        line: linesBefore(content, index) + 1,
        parts: [[sources!]],
      })),
    ),
  ]
  const own = named('script')
  return own.length > 0 ? own : named('default')
}
