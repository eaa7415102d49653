// `const { locale } = useRouter()` becomes `import { locale } from '@/lib/locale'`.
import type * as t from '@babel/types'
import { constantOf } from '../../../../lib/analysis/constants.js'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import type { Binding } from '../../../../lib/source/bindings.js'
import { Edits } from '../../../../lib/source/edits.js'
import { isHookCall } from '../../../../lib/source/hooks.js'
import { ImportEdits } from '../../../../lib/source/import-edits.js'
import { capitalise } from '../../../../lib/source/names.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { rewriteList } from '../../../../lib/source/statements.js'
import { quoted } from '../../../../lib/source/style.js'
import { isFunction, isWritten, keyName, parentOf, withWrappers } from '../../../../lib/source/tree.js'
import { pruneWithLocals } from '../../../shared/edits/prune.js'
import { valuesOf } from '../../../shared/next/app-values.js'
import { newModulePath } from '../../../shared/next/new-module.js'
import { findFieldReads, LOCALE_FIELDS, type FieldRead, type LocaleField } from '../reads.js'

/** Stands for a constant until the variables that it replaces are gone, and have left their names free. */
const standInFor = (field: LocaleField): string => `$pagesToApp_${field}`

const isShorthand = (node: t.Node): boolean => {
  const parent = parentOf(node)!
  return parent.type === 'ObjectProperty' && parent.shorthand
}

/** The constants are never missing, so `locale!` and `locale as string` would upset the linter. */
function withNeedlessCasts(node: t.Node): t.Node {
  const parent = parentOf(node)!
  const type = parent.type === 'TSAsExpression' ? parent.typeAnnotation : undefined
  const isString = (type?.type === 'TSArrayType' ? type.elementType : type)?.type === 'TSStringKeyword'
  const isWrapped = parent.type === 'ParenthesizedExpression' && node.type === 'TSAsExpression'
  return parent.type === 'TSNonNullExpression' || isString || isWrapped ? withNeedlessCasts(parent) : node
}

function replaceByConstant(edits: Edits, nodes: [t.Node, LocaleField][]): void {
  const lists = new Set<t.ArrayExpression>()
  for (const [node, field] of nodes) {
    const list = parentOf(node)!
    const hook = parentOf(list)
    // A constant is no dependency of a hook.
    if (
      list.type === 'ArrayExpression' &&
      hook?.type === 'CallExpression' &&
      isHookCall(hook) &&
      hook.arguments[1] === list
    )
      lists.add(list)
    else
      edits.replace(withNeedlessCasts(node), isShorthand(node) ? `${edits.file.textOf(node)}: ` : '', standInFor(field))
  }
  for (const { elements } of lists) {
    const gone = nodes.flatMap(([node]): [t.Node, []][] =>
      elements.includes(node as t.Expression) ? [[node, []]] : [],
    )
    rewriteList(edits, elements as t.Node[], new Map(gone))
  }
}

/** The variable that holds nothing but this read, and can go with it. */
function variableOf(file: SourceFile, node: t.Node): Binding | undefined {
  const holder = parentOf(withWrappers(node))!
  const isUnpacked =
    node.type === 'ObjectProperty' &&
    (holder as t.ObjectPattern).properties.every(({ type }) => type !== 'RestElement') &&
    (isFunction(parentOf(holder)) || parentOf(holder)!.type === 'VariableDeclarator')
  const isAlias = holder.type === 'VariableDeclarator' && withNeedlessCasts(node) === holder.init
  const target = isUnpacked ? node.value : isAlias ? holder.id : undefined
  const binding = file.bindingOf(target?.type === 'AssignmentPattern' ? target.left : target)
  return binding && binding.scope !== file.program && !binding.references.some(isWritten) ? binding : undefined
}

/** For an object that may be the app's own, the constant only fills in for what Next.js no longer sets. */
function addDefault(project: Project, edits: Edits, { file, node, field }: FieldRead, locale?: string): void {
  if (node.type !== 'ObjectProperty') {
    const outer = withNeedlessCasts(node)
    const isAlone = /^(VariableDeclarator|ObjectProperty|ReturnStatement|JSXExpressionContainer|TemplateLiteral)$/.test(
      parentOf(outer)!.type,
    )
    const isArgument = (parentOf(outer) as t.CallExpression).arguments?.includes(outer as t.Expression)
    const isBare = isAlone || isArgument
    edits.replace(outer, isBare ? '' : '(', node, ` ?? ${standInFor(field)}`, isBare ? '' : ')')
  } else if (node.value.type !== 'AssignmentPattern') edits.insert(node.end!, ` = ${standInFor(field)}`)
  else if (constantOf(valuesOf(project), { file, node: node.value.right }) !== locale)
    edits.replace(node.value.right, standInFor(field))
}

function withStandIns(project: Project, file: SourceFile, reads: FieldRead[], locale?: string): string {
  const edits = new Edits(file)
  const replaced: [t.Node, LocaleField][] = []
  for (const read of reads) {
    const { node, field, isOnlyFromNext } = read
    const variable = isOnlyFromNext ? variableOf(file, node) : undefined
    // Without its default, the variable is one that `pruneWithLocals` can take out.
    if (variable && node.type === 'ObjectProperty' && node.value.type === 'AssignmentPattern')
      edits.remove({ start: node.value.left.end, end: node.end })
    if (variable) replaced.push(...variable.references.map((reference): [t.Node, LocaleField] => [reference, field]))
    else if (isOnlyFromNext && node.type !== 'ObjectProperty') replaced.push([node, field])
    else addDefault(project, edits, read, locale)
  }
  replaceByConstant(edits, replaced)
  return pruneWithLocals(file, edits.toString())
}

function importConstants(project: Project, file: SourceFile, path: string, used: Set<LocaleField>): string {
  const edits = new Edits(file)
  const imports = new ImportEdits(edits)
  for (const field of LOCALE_FIELDS) {
    const local = file.bindings.some(({ name }) => name === field) ? `app${capitalise(field)}` : field
    for (const node of file.referencesIn().filter((reference) => file.isGlobal(reference, standInFor(field)))) {
      const name = imports.add(project.specifierFor(file.path, path), field, { local, isPackage: false })
      const parent = parentOf(node)!
      const isSameKey =
        parent.type === 'ObjectProperty' && parent.value === node && !parent.computed && keyName(parent) === name
      edits.replace(isSameKey ? parent : node, name)
      used.add(field)
    }
  }
  imports.apply()
  return edits.toString()
}

function constantsModule({ style, isTypeScript }: Project, locale: string, used: Set<LocaleField>): string {
  // As a literal type, it could not be compared with another locale.
  const text = `${quoted(locale, style)}${isTypeScript ? ' as string' : ''}`
  const value = used.has('locale') ? 'locale' : text
  const initialValues = {
    locale: text,
    locales: `[${used.has('locale') ? value : quoted(locale, style)}]`,
    defaultLocale: value,
  }
  const lines = LOCALE_FIELDS.filter((field) => used.has(field)).map(
    (field) => `export const ${field} = ${initialValues[field]}${style.semicolon}`,
  )
  return ['// The only locale of the app. The App Router has no `i18n` setting to hand it out.', ...lines, ''].join(
    style.eol,
  )
}

/** Replaces these reads by imports from the module at `path`. With `locale`, a default of that value is left alone. */
export function replaceReads(
  project: Project,
  reads: FieldRead[],
  path: string,
  locale?: string,
): { changes: FileChange[]; used: Set<LocaleField> } {
  const used = new Set<LocaleField>()
  const changes = [...new Set(reads.map(({ file }) => file))].map((file) => {
    const own = reads.filter((read) => read.file === file)
    const edited = new SourceFile(file.path, withStandIns(project, file, own, locale))
    return { path: file.path, text: importConstants(project, edited, path, used) }
  })
  return { changes, used }
}

export function readConstants(project: Project, locale: string): FileChange[] {
  const path = newModulePath(project, ['locale', 'app-locale'])
  const { changes, used } = replaceReads(project, findFieldReads(project), path, locale)
  return used.size > 0 ? [...changes, { path, text: constantsModule(project, locale, used) }] : changes
}
