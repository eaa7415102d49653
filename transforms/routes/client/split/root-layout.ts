import type * as t from '@babel/types'
import { neededInFile } from '../../../../lib/analysis/closure.js'
import { Edits } from '../../../../lib/source/edits.js'
import { hostTagOf, isChildExpression, tagOf } from '../../../../lib/source/jsx.js'
import { camelCase, capitalise, freeName } from '../../../../lib/source/names.js'
import { isTypeUnit, outlineOf } from '../../../../lib/source/outline.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { shiftLines } from '../../../../lib/source/statements.js'
import { quoted } from '../../../../lib/source/style.js'
import { contains, keyName, parentOf } from '../../../../lib/source/tree.js'
import { functionProp, serverFaultOf } from '../../../shared/boundaries/document-code.js'
import { isHostElement, isStyledJsx, propsFault } from '../../../shared/boundaries/elements.js'
import { needAt, type Need } from '../../../shared/boundaries/own-needs.js'
import { packageKind } from '../../../shared/boundaries/packages.js'
import { usesIn, type Use } from '../../../shared/boundaries/import-uses.js'
import { pruneLocals } from '../../../shared/edits/prune.js'
import { textsWithClientPart } from '../modules/client-part.js'
import { crossingWrite, settleRest } from '../modules/partition.js'
import type { ProjectEditor } from '../modules/project-editor.js'
import { DocumentSecrets } from './document-secrets.js'

const localsIn = (file: SourceFile, node: t.Node): t.Node[] =>
  file.referencesIn(node).filter((item) => {
    const binding = file.bindingOf(item)
    return binding && binding.scope !== file.program && !contains(node, binding.identifier)
  })

const isLiteral = (file: SourceFile, reference: t.Node): boolean =>
  /^(String|Numeric|Boolean)Literal$/.test(file.resolve(reference).type)

/** The layout with the literals in place of these local constants, which would not reach another file. */
function withLiterals(file: SourceFile, references: t.Node[]): SourceFile {
  const edits = new Edits(file)
  for (const reference of references) {
    const parent = parentOf(reference)!
    const key = parent.type === 'ObjectProperty' && parent.shorthand ? `${keyName(parent)}: ` : ''
    edits.replace(reference, key + file.textOf(file.resolve(reference)))
  }
  return new SourceFile(file.path, pruneLocals(file, edits.toString()))
}

/** The elements that a Server Component cannot render. `_document` ran only on the server, so what it merely reads is fine. */
function clientElements({ project, boundaries }: ProjectEditor, file: SourceFile): (t.JSXElement | t.CallExpression)[] {
  const isClient = (use: Use): boolean => {
    const {
      real: { path, source, name },
      element,
    } = use
    if (!path)
      return element
        ? !/pure|boundary/.test(packageKind(project, source, name))
        : packageKind(project, source, name) === 'client'
    return (
      !(element && boundaries.canBeBoundary(path)) && !!boundaries.loadFaultOf(path) && !!serverFaultOf(project, use)
    )
  }
  const uses = usesIn(project, file).filter(isClient)
  // {getInitColorSchemeScript()}
  const calls = file
    .nodes('CallExpression')
    .filter(
      (call) =>
        isChildExpression(call) &&
        uses.some(({ node }) => node === call.callee) &&
        localsIn(file, call).every((local) => isLiteral(file, local)),
    )
  const elements = file.nodes('JSXElement').filter((element) => {
    const { openingElement } = element
    if (/^(html|head|body)$/.test(hostTagOf(openingElement) ?? '')) return false
    const passesFunction = functionProp(openingElement) && propsFault(project, file, element)
    return isStyledJsx(element) || passesFunction || uses.some(({ node }) => contains(openingElement, node))
  })
  return [...elements, ...calls]
}

/** Whether only the element's tag moves to the client file, and its children are passed to it. */
const keepsChildren = (file: SourceFile, element: t.JSXElement): boolean =>
  !!element.closingElement && localsIn(file, element).length > 0

/** What the browser would get through the layout's client components, that `_document` kept on the server. */
export function documentLeakIn(editor: ProjectEditor, path: string): Need | undefined {
  const { project, stage } = editor
  const { documentFile } = stage.before
  if (documentFile === undefined || stage.before.has(path)) return undefined
  const file = project.source(path)!
  const secrets = new DocumentSecrets(project)
  const ofDocument = stage.before.reachedFrom([documentFile])
  const moving = clientElements(editor, file).map((node) =>
    node.type === 'JSXElement' && keepsChildren(file, node) ? node.openingElement : node,
  )
  return (
    secrets.leakBelow(file, (module) => ofDocument.has(module)) ??
    moving.map((node) => secrets.leakIn(file, node)).find(Boolean)
  )
}

/** The layout with the element made a component of its own, at the end of the file. */
function withComponent(file: SourceFile, element: t.JSXElement, name: string): string | Need {
  const { indent, semicolon } = file.style
  const { openingElement, closingElement } = element
  const [local] = localsIn(file, openingElement)
  if (local)
    return needAt(file, local, `gives \`${file.textOf(local)}\` to an element that cannot render on the server`)
  const edits = new Edits(file)
  const declare = (parameters: string, jsx: string): string => {
    const value = jsx.includes('\n') ? `(\n${indent.repeat(2)}${jsx}\n${indent})` : jsx
    return `\nfunction ${name}(${parameters}) {\n${indent}return ${value}${semicolon}\n}\n`
  }
  const shifted = new Edits(file)
  shiftLines(shifted, element, file.indentOf(element), indent.repeat(2))
  if (closingElement && keepsChildren(file, element)) {
    const type = file.topLevelBinding('ReactNode') ? 'ReactNode' : `import(${quoted('react', file.style)}).ReactNode`
    edits.replace(openingElement, `<${name}>`)
    edits.replace(closingElement, `</${name}>`)
    const jsx = `${shifted.textOf(openingElement)}{children}${file.textOf(closingElement)}`
    edits.insert(
      file.text.length,
      declare(file.isTypeScript ? `{ children }: { children: ${type} }` : '{ children }', jsx),
    )
  } else {
    edits.replace(element, `<${name} />`)
    edits.insert(file.text.length, declare('', shifted.textOf(element)))
  }
  return edits.toString()
}

/** The layout with a call that returns elements made a component. */
function withCallComponent(file: SourceFile, call: t.CallExpression, name: string): string {
  const { indent, semicolon } = file.style
  const edits = new Edits(file)
  edits.replace(parentOf(call)!, `<${name} />`)
  edits.insert(file.text.length, `\nfunction ${name}() {\n${indent}return <>{${file.textOf(call)}}</>${semicolon}\n}\n`)
  return edits.toString()
}

/** Moves what the root layout renders and needs the client to a client file. Returns why it cannot. */
export function splitRootLayout(editor: ProjectEditor, path: string): Need | undefined {
  let file = editor.project.source(path)!
  const names: string[] = []
  const { project } = editor
  for (;;) {
    const moved = names.flatMap((name) => outlineOf(file).unitsNamed(name))
    const element = clientElements(editor, file).find((item) => !moved.some((unit) => contains(unit, item)))
    if (!element) break
    const isTag = element.type === 'JSXElement'
    const constants = localsIn(file, isTag ? element.openingElement : element).filter((local) => isLiteral(file, local))
    if (constants.length > 0) {
      file = withLiterals(file, constants)
      continue
    }
    const tag = capitalise(
      camelCase(isTag ? tagOf(file, element) : file.textOf(element.callee).replace(/^get(?=[A-Z])/, '')),
    )
    const name = freeName([`${isTag && isHostElement(element) ? 'Root' : 'Client'}${tag}`], (item) =>
      file.isNameTaken(item),
    )
    const text = isTag ? withComponent(file, element, name) : withCallComponent(file, element, name)
    if (typeof text !== 'string') return text
    names.push(name)
    file = new SourceFile(path, text)
  }
  if (names.length === 0) return undefined

  const outline = outlineOf(file)
  const components = new Set(names.flatMap((name) => outline.unitsNamed(name)))
  const client = neededInFile(file, components)
  const server = neededInFile(
    file,
    outline.units.filter((unit) => !client.has(unit)),
    { without: components },
  )
  const clientPath = editor.freePath(path, ['client-parts'], true)
  const sharedPath = editor.freePath(path, ['shared', 'layout-shared'], true)
  const values = outline.units.filter((unit) => !isTypeUnit(unit))
  const homes = new Map(
    values.map((unit) => [unit, !client.has(unit) ? path : server.has(unit) ? sharedPath : clientPath]),
  )
  settleRest(file, homes, [sharedPath, clientPath, path])
  const write = crossingWrite(file, homes)
  if (write) return write
  editor.write(textsWithClientPart(project, file, homes, clientPath), path)
  return undefined
}
