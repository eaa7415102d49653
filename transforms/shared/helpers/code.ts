// The code of a helper for one app, before it has a place there. It names other helpers as a template does.
import { posix } from 'node:path'
import type { Project } from '../../../lib/project/model.js'
import { isRelative } from '../../../lib/project/paths.js'
import { exportName } from '../../../lib/source/imported.js'
import { exportsOf } from '../../../lib/source/module-exports.js'
import { onDemand } from '../../../lib/source/on-demand.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { FACTS } from './facts.js'
import { foldFacts } from './fold.js'
import { LOCALIZED_HELPERS, withLocalizedImports } from './localized-imports.js'
import { helperPath } from './locate.js'
import { fillBasePath } from './route-facts.js'
import { splitHelper, templateOf, type Helper } from './templates.js'
import { trimTo } from './trim.js'

/** The names that are taken from each helper. */
export type Needs = Map<Helper, Set<string>>

/** The `useLinkStatus` of next/link is never pending in the `link` helper, whose own hook serves both kinds. */
const fillHintSource = (project: Project, template: string): string =>
  project.has(helperPath(project, 'navigation/link')) ? template.replace('next/link', '../navigation/link') : template

/** The templates that hold values of the app. */
const FILLERS: Partial<Record<Helper, typeof fillBasePath>> = {
  'navigation/base-path': fillBasePath,
  'app-router/link-hint': fillHintSource,
}

const sucrase = onDemand<typeof import('sucrase')>('sucrase')

export function withoutTypes(text: string): string {
  const options = { jsxRuntime: 'preserve', disableESTransforms: true, keepUnusedImports: true } as const
  // A type leaves its lines behind, empty. Only those that were empty before are kept.
  const before = text.split('\n')
  // An `import type` takes the comment above it along, which for the first import is the file's header.
  const firstImport = before.findIndex((line) => line.startsWith('import '))
  const isHeader = (position: number): boolean => position < firstImport && before[position]!.startsWith('//')
  return sucrase()
    .transform(text, { transforms: ['typescript', 'jsx'], ...options })
    .code.split('\n')
    .map((line, position) => (isHeader(position) ? before[position]! : line))
    .filter((line, position) => !/^[\s;]*$/.test(line) || before[position]?.trim() === '')
    .join('\n')
}

const remembered = new Map<string, SourceFile>()

/** A run that starts its passes again writes the same helpers again. */
function remember(key: unknown[], make: () => SourceFile): SourceFile {
  const id = JSON.stringify(key)
  if (!remembered.has(id)) remembered.set(id, make())
  return remembered.get(id)!
}

const parsed = (path: string, text: string): SourceFile => remember([path, text], () => new SourceFile(path, text))

const pathOf = (helper: Helper, hasTypes: boolean): string =>
  `${helper}.${hasTypes ? (templateOf(helper).hasJsx ? 'tsx' : 'ts') : 'jsx'}`

export const templateCode = (helper: Helper): SourceFile => parsed(pathOf(helper, true), templateOf(helper).text)

export const templateExports = (helper: Helper): string[] => exportsOf(templateCode(helper)).map(({ name }) => name)

export const factsTestedIn = (text: string): string[] =>
  Object.keys(FACTS).filter((fact) => text.replace(' as Route', ' HAS_TYPED_ROUTES').includes(fact))

export const inLanguage = (code: string, hasTypes: boolean): string => (hasTypes ? code : withoutTypes(code))

/** All that the template has for this app, in its language. */
export function wholeCode(project: Project, helper: Helper, hasTypes: boolean): SourceFile {
  const { text } = templateOf(helper)
  const filled = parsed(pathOf(helper, true), FILLERS[helper]?.(project, text) ?? text)
  const isLocalized = project.config.hasLocaleSegment && LOCALIZED_HELPERS.includes(helper)
  const template = isLocalized
    ? remember([filled.path, filled.text, 'localized'], () =>
        parsed(
          filled.path,
          withLocalizedImports(filled, (twin) => specifierIn(filled, twin)),
        ),
      )
    : filled
  const tested = factsTestedIn(text)
  const truths = tested.filter((fact) => FACTS[fact]!(project))
  return remember([helper, template.text, truths, hasTypes], () => {
    const folded = tested.length > 0 ? foldFacts(template, (fact) => truths.includes(fact)) : template.text
    // For JavaScript, declarations of types are trimmed before the rest is stripped, so that their comments go too.
    const whole = new SourceFile(template.path, folded)
    const values = exportsOf(whole).filter(({ isType }) => hasTypes || !isType)
    const code = trimTo(whole, new Set(values.map(({ name }) => name)), { withTypes: hasTypes })
    return new SourceFile(pathOf(helper, hasTypes), inLanguage(code, hasTypes))
  })
}

/** The part of the template that gives these exports. */
export function trimmedCode(project: Project, helper: Helper, hasTypes: boolean, names: Set<string>): SourceFile {
  const whole = wholeCode(project, helper, hasTypes)
  return remember([whole.path, whole.text, [...names].sort()], () => new SourceFile(whole.path, trimTo(whole, names)))
}

/** The helper that a specifier in such code means. */
export const helperMeant = (code: SourceFile, specifier: string): Helper | undefined =>
  isRelative(specifier) ? (posix.join(posix.dirname(code.path), specifier) as Helper) : undefined

/** How such code names a helper. */
export function specifierIn(code: SourceFile, helper: Helper): string {
  const [group, name] = splitHelper(helper)
  return posix.dirname(code.path) === group ? `./${name}` : `../${helper}`
}

/** The names, types too, that a file imports or re-exports from each module. '*' stands for all. */
export function namesTaken(file: SourceFile): [specifier: string, names: string[]][] {
  return file.program.body.flatMap((statement): [string, string[]][] => {
    if (!('source' in statement) || !statement.source) return []
    if (statement.type === 'ExportAllDeclaration') return [[statement.source.value, ['*']]]
    const names = ('specifiers' in statement ? (statement.specifiers ?? []) : []).map((item) => {
      if (item.type === 'ImportSpecifier') return exportName(item.imported)
      if (item.type === 'ExportSpecifier') return exportName(item.local)
      return item.type === 'ImportDefaultSpecifier' ? 'default' : '*'
    })
    return [[statement.source.value, names]]
  })
}

export function addNeed(needs: Needs, helper: Helper, names: Iterable<string>): void {
  needs.set(helper, new Set([...(needs.get(helper) ?? []), ...names]))
}

export function needsOfCode(code: SourceFile): Needs {
  const needs: Needs = new Map()
  for (const [specifier, names] of namesTaken(code)) {
    const helper = helperMeant(code, specifier)
    if (helper) addNeed(needs, helper, names)
  }
  return needs
}
