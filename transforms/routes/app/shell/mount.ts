import type * as t from '@babel/types'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { withDirective } from '../../../../lib/source/directive.js'
import { Edits, type Range } from '../../../../lib/source/edits.js'
import { endOfHeader } from '../../../../lib/source/import-edits.js'
import { defaultComponent } from '../../../../lib/source/module-exports.js'
import { freeName } from '../../../../lib/source/names.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { insertAfter, prependToBody } from '../../../../lib/source/statements.js'
import { quoted } from '../../../../lib/source/style.js'
import { contains, isFunction, parentOf } from '../../../../lib/source/tree.js'
import { removeAll, withComments } from '../../../shared/edits/prune.js'
import { helperPath } from '../../../shared/helpers/locate.js'
import type { Helper } from '../../../shared/helpers/templates.js'
import { PER_PAGE } from '../../../shared/next/shell-file.js'
import { rendersOnlyChildren } from '../model/children.js'
import type { AppData } from '../model/initial-props.js'
import type { SharedLoader } from '../../data/shared-loader.js'
import { copyOf } from '../../pass.js'
import { isChildrenProp } from '../model/props.js'
import { SHELL_NAMES, withShellName } from './name.js'

const STYLESHEET = /\.(css|s[ac]ss|less|styl)$/

const isGlobalStyle = ({ specifiers, source }: t.ImportDeclaration): boolean =>
  specifiers.length === 0 && STYLESHEET.test(source.value)

/** An import with the comments above it and on its line. */
function withOwnComments(file: SourceFile, item: t.Node): Range {
  const { start } = withComments(file, item)
  const tail = /^[ \t]*(\/\/[^\r\n]*|\/\*.*?\*\/(?=[ \t]*\r?\n))/.exec(file.text.slice(item.end!))?.[0] ?? ''
  return { start, end: item.end! + tail.length }
}

/** Whether running a file of the app loads a stylesheet. */
const loadsStyles = (project: Project, path: string | undefined): boolean =>
  path !== undefined &&
  [...project.reachedFrom([path])].some(
    (file) => STYLESHEET.test(file) || project.importsOf(file).some(({ specifier }) => STYLESHEET.test(specifier)),
  )

export function doesNothing(shell: SourceFile): boolean {
  const component = defaultComponent(shell)
  const isInert = (statement: t.Statement): boolean => {
    if (statement.type === 'ImportDeclaration') {
      return isGlobalStyle(statement) || statement.importKind === 'type' || statement.source.value === 'react'
    }
    if (statement.type === 'ExportDefaultDeclaration') return shell.resolve(statement.declaration) === component
    return (
      /^TS(TypeAlias|Interface)/.test(statement.type) ||
      (contains(statement, component!) && !shell.nodes('CallExpression').length)
    )
  }
  return rendersOnlyChildren(shell, component) && shell.program.body.every(isInert)
}

/** A component that went to a layout file is still loaded where it was, if a global stylesheet came after its own. */
function keepStyleOrder(project: Project, app: SourceFile, shell: SourceFile): SourceFile {
  const edits = new Edits(shell)
  const targetOf = (file: SourceFile, { source }: t.ImportDeclaration): string =>
    project.resolve(file.path, source.value) ?? source.value
  const kept = new Map(shell.nodes('ImportDeclaration').map((item) => [targetOf(shell, item), item]))
  const imports = app.nodes('ImportDeclaration').filter(({ importKind }) => importKind !== 'type')
  imports.forEach((item, position) => {
    const target = targetOf(app, item)
    const later = imports.slice(position)
    if (kept.has(target) || !later.some(isGlobalStyle) || !project.has(target) || !loadsStyles(project, target)) return
    const next = later.map((other) => kept.get(targetOf(app, other))).find(Boolean)!
    const specifier = quoted(project.specifierFor(shell.path, target), shell.style)
    edits.insert(next.start!, `// Its styles come before the global ones.\nimport ${specifier};\n`)
  })
  return edits.isEmpty ? shell : new SourceFile(shell.path, edits.toString())
}

function wrapChildren(edits: Edits, opening: string, closing: string): void {
  const { file } = edits
  const layout = defaultComponent(file)!
  const container = file
    .nodes('JSXExpressionContainer')
    .find((node) => contains(layout, node) && isChildrenProp(file, node.expression))!
  const around = parentOf(container)!
  // `<>{children}</>` needs its fragment no longer.
  if (around.type === 'JSXFragment' && around.children.length === 1) edits.replace(around, opening, container, closing)
  else edits.wrap(container, opening, closing)
}

/** What the root layout gives the shell beside the page. */
export interface ShellInputs {
  sharesProps: boolean
  keepsLastProps: boolean
  /** The `getInitialProps` of `_app`, and the module that now has it. */
  loader?: AppData & { module: FileChange }
  /** The `getServerSideProps` that every page had. */
  lifted?: SharedLoader
}

/** Has the layout render the shell, if there is one, and returns the imports that its inputs need. */
function renderShell(project: Project, edits: Edits, name: string | undefined, inputs: ShellInputs): string[] {
  const { sharesProps, keepsLastProps, loader, lifted } = inputs
  const { file } = edits
  const lines: string[] = []
  const imported = (exported: string, path: string): string => {
    lines.push(`import { ${exported} } from ${quoted(project.specifierFor(file.path, path), file.style)};`)
    return exported
  }
  const helper = (from: Helper, exported: string): string => imported(exported, helperPath(project, from))
  const load = loader && imported('getInitialProps', loader.module.path)
  const loadsHere = loader && !loader.isPerPage
  const tags = [
    loader?.isPerPage && `${helper(PER_PAGE, 'AppPropsRoot')} getInitialProps={${load}}`,
    sharesProps && `${helper('app-router/share-props', 'PagePropsRoot')}${keepsLastProps ? ' keepsLast' : ''}`,
    name && `${name}${loadsHere ? ' {...appProps}' : ''}${lifted ? ' pageProps={pageProps}' : ''}`,
  ].flatMap((tag) => tag || [])
  const closing = tags.map((tag) => `</${tag.split(' ')[0]}>`).reverse()
  wrapChildren(edits, tags.map((tag) => `<${tag}>`).join(''), closing.join(''))

  const statement = lifted
    ? `const pageProps = await ${helper('app-router/data-result', 'propsFrom')}(${imported(lifted.name, lifted.path)});`
    : loadsHere &&
      `const appProps = await ${helper('app-router/app-props', loader.readsRequest ? 'loadAppProps' : 'loadAppPropsWithoutRequest')}(${load});`
  const layout = defaultComponent(file)
  if (!statement || !isFunction(layout)) return lines
  if (!layout.async) edits.insert(layout.start!, 'async ')
  prependToBody(edits, layout, [statement])
  return lines
}

/** Writes the shell, unless it does nothing, and has the root layout render it and load the global styles. */
export function mountShell(
  project: Project,
  app: SourceFile,
  written: SourceFile,
  layoutPath: string,
  inputs: ShellInputs,
): FileChange[] {
  const shell = keepStyleOrder(project, app, written)
  const imports = shell.nodes('ImportDeclaration')
  // Beside the styles of components, only the shell's own imports keep the order.
  const hasOtherStyles = imports.some(
    (item) =>
      !isGlobalStyle(item) &&
      item.importKind !== 'type' &&
      (STYLESHEET.test(item.source.value) ||
        item.specifiers.length === 0 ||
        loadsStyles(project, project.resolve(shell.path, item.source.value))),
  )
  const styles = hasOtherStyles ? [] : imports.filter(isGlobalStyle)
  const layout = project.source(layoutPath)!
  const edits = new Edits(layout)
  const lines = styles.map((item) => shell.textOf(withOwnComments(shell, item)))
  const changes: FileChange[] = []
  if (!doesNothing(shell)) {
    const name = freeName(SHELL_NAMES, (candidate) => layout.isNameTaken(candidate))
    const specifier = `./${shell.path.replace(/^.*\/|\.\w+$/g, '')}`
    lines.unshift(`import ${name} from ${quoted(specifier, layout.style)};`)
    lines.unshift(...renderShell(project, edits, name, inputs))
    if (inputs.loader) changes.push(inputs.loader.module)
    const rest = new Edits(shell)
    removeAll(
      rest,
      styles.map((item) => ({ ...item, end: withOwnComments(shell, item).end })),
    )
    const [copy, original] = copyOf(
      project,
      app.path,
      shell.path,
      withDirective(new SourceFile(shell.path, withShellName(new SourceFile(shell.path, rest.toString())))),
    )
    changes.push({ ...copy!, format: true }, original!)
  } else if (inputs.loader?.isPerPage) {
    lines.unshift(...renderShell(project, edits, undefined, inputs))
    changes.push(inputs.loader.module)
  }
  const last = layout.nodes('ImportDeclaration').at(-1)
  if (lines.length === 0) return changes
  if (last) insertAfter(edits, last, lines)
  else edits.insert(endOfHeader(layout.text, layout.program, layout.comments), `${lines.join('\n')}\n\n`)
  return [...changes, { path: layoutPath, text: edits.toString(), format: true }]
}
