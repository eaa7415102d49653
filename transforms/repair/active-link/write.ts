import { posix } from 'node:path'
import type * as t from '@babel/types'
import { neededInFile } from '../../../lib/analysis/closure.js'
import type { Project } from '../../../lib/project/model.js'
import { functionName, isComponentName } from '../../../lib/source/hooks.js'
import { isImported } from '../../../lib/source/imported.js'
import { freeName } from '../../../lib/source/names.js'
import { hasJsx, isTypeUnit, outlineOf } from '../../../lib/source/outline.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { replaceStatement } from '../../../lib/source/statements.js'
import { contains, findAll, parentOf, withWrappers } from '../../../lib/source/tree.js'
import { textsWithClientPart } from '../../routes/client/modules/client-part.js'
import { settleRest } from '../../routes/client/modules/partition.js'
import type { ProjectEditor } from '../../routes/client/modules/project-editor.js'
import { pruneWithSetup } from '../../shared/edits/prune.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { settingsOf } from '../../shared/next/per-request.js'
import { bindingsIn, componentText, isMovable, reindented, removeStatements } from '../dependents.js'
import { pathVariableOf } from './header.js'
import type { Plan } from './plan.js'

const KEEP = '// Renders these routes for each request. Without it, they can be prerendered.'

/** The owner's statements that only the moved markup read. */
function spentStatements(project: Project, file: SourceFile, { owner, regions }: Plan): t.Node[] {
  const gone = regions.map(({ element }) => element)
  const passed = regions.flatMap(({ props }) => props.map(({ name }) => name))
  const spent: t.Node[] = []
  for (const statement of (owner.body as t.BlockStatement).body.toReversed()) {
    const bindings = bindingsIn(file, owner, statement)
    const isSpent = bindings.every(
      ({ name, references }) =>
        !passed.includes(name) &&
        references.length > 0 &&
        references.every((item) => [...gone, ...spent].some((node) => contains(node, item))),
    )
    if (bindings.length > 0 && isSpent && (isMovable(statement) || pathVariableOf(project, file, statement)))
      spent.unshift(statement)
  }
  return spent
}

/** Removes the header read, which made the routes dynamic. Returns whether `connection()` had to take its place. */
function removeSpent(rewrite: Rewrite, plan: Plan): boolean {
  const { project, file, edits, imports } = rewrite
  const { owner } = plan
  const spent = spentStatements(project, file, plan)
  const others = (owner.body as t.BlockStatement).body.filter((statement) => !spent.includes(statement))
  const readsCookies = (statement: t.Node): boolean =>
    findAll(statement, 'CallExpression').some(({ callee }) => isImported(file, callee, 'next/headers', 'cookies'))
  const staysDynamic =
    settingsOf(project, [file.path], 'dynamic').includes('force-dynamic') ||
    others.some(
      (item) => item.type === 'VariableDeclaration' && (pathVariableOf(project, file, item) || readsCookies(item)),
    )
  const read = staysDynamic ? undefined : spent.find((statement) => pathVariableOf(project, file, statement))
  removeStatements(
    edits,
    spent.filter((statement) => statement !== read),
  )
  if (!read) return false
  replaceStatement(edits, read, [KEEP, `await ${imports.add('next/server', 'connection')}()${file.style.semicolon}`])
  if (!owner.async) edits.insert(owner.start!, 'async ')
  return true
}

/** `ActiveMenu` for `<Menu />`, and otherwise a name after the owner: `DocsNavLinks` in `DocsLayout`. */
function nameFor(owner: t.Function, element: t.Node): string {
  const tag = element.type === 'JSXElement' && element.children.length === 0 ? element.openingElement.name : undefined
  if (tag?.type === 'JSXIdentifier' && isComponentName(tag.name)) return `Active${tag.name}`
  const stem = (functionName(owner) ?? '').replace(/(Root)?Layout$/, '')
  // eslint-disable-next-line local/no-meaning-from-text -- chooses the name of a new component
  return /Nav/.test(stem) ? `${stem.replace(/Links$/, 'Active')}Links` : `${stem}NavLinks`
}

/** The file with each region as a component at its end. */
export function extractRegions(
  project: Project,
  file: SourceFile,
  plan: Plan,
): { text: string; names: string[]; keepsDynamic: boolean } {
  const rewrite = new Rewrite(project, file)
  const { indent, semicolon, quote } = file.style
  // Once both folders exist, Next.js types the hook `string | null`.
  const isNullable = file.isTypeScript && project.routes.some(({ router }) => router === 'pages')
  const hook = `${rewrite.imports.add('next/navigation', 'usePathname')}()${isNullable ? ` ?? ${quote}${quote}` : ''}`
  const names: string[] = []
  for (const { element, statements, props } of plan.regions) {
    const name = freeName([nameFor(plan.owner, element)], (item) => file.isNameTaken(item) || names.includes(item))
    names.push(name)
    const types = file.isTypeScript ? `: { ${props.map((prop) => `${prop.name}: ${prop.type}`).join('; ')} }` : ''
    const parameter = props.length > 0 ? `{ ${props.map((prop) => prop.name).join(', ')} }${types}` : ''
    const lines = [
      `const ${plan.variable} = ${hook}${semicolon}`,
      ...statements.map((item) => reindented(file, item, indent)),
    ]
    const tag = `<${name}${props.map((prop) => ` ${prop.name}={${prop.name}}`).join('')} />`
    const outer = withWrappers(element)
    rewrite.edits.replace(parentOf(outer)!.type === 'ReturnStatement' ? outer : element, tag)
    rewrite.edits.insert(file.text.length, `\n${componentText(file, `${name}(${parameter})`, lines, element)}\n`)
  }
  const keepsDynamic = removeSpent(rewrite, plan)
  return { text: pruneWithSetup(file, rewrite.finish()), names, keepsDynamic }
}

/** Moves the components to a client file, with what only they use. What both sides use gets a third file. */
export function moveToClientFile(editor: ProjectEditor, file: SourceFile, names: string[]): void {
  const outline = outlineOf(file)
  const roots = new Set(names.flatMap((name) => outline.unitsNamed(name)))
  const moving = neededInFile(file, roots)
  const needed = neededInFile(
    file,
    outline.units.filter((unit) => !moving.has(unit)),
    { without: roots },
  )
  const isPascal = /^[A-Z]/.test(posix.basename(file.path))
  const stem = isPascal ? names[0]! : names[0]!.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase()
  const client = editor.freePath(file.path, [stem], true)
  const both = [...moving].filter((unit) => needed.has(unit) && !roots.has(unit))
  const shared = editor.freePath(file.path, [isPascal ? `${stem}Shared` : `${stem}-shared`], hasJsx(file, both))
  const homes = new Map(outline.units.filter((unit) => !isTypeUnit(unit)).map((unit) => [unit, file.path]))
  for (const unit of moving) if (!isTypeUnit(unit)) homes.set(unit, both.includes(unit) ? shared : client)
  settleRest(file, homes, [shared, file.path, client])
  editor.write(textsWithClientPart(editor.project, file, homes, client))
}
