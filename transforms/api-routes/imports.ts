import type { Finding } from '../../lib/findings/catalogue.js'
import type { ModuleImport, Project, Route } from '../../lib/project/model.js'
import type { Binding } from '../../lib/source/bindings.js'
import { bindingsFrom, exportName } from '../../lib/source/imported.js'
import { lineOf, type SourceFile } from '../../lib/source/source-file.js'
import { callOf, enclosingFunction, isWritten, keyName, memberOn, parentOf, unwrap } from '../../lib/source/tree.js'
import { valueExportsOf } from './exports.js'

/** A route handler is compiled like a Server Component, which cannot load these. */
const CLIENT_PACKAGES =
  /^(react-dom\/(server|client).*|next\/(compat\/)?router|next\/config|client-only|swr|next-auth\/react|styled-components|react-redux|@reduxjs\/toolkit\/query\/react|@apollo\/client|@(emotion|mui|chakra-ui|react-pdf)\/.*)$/
const CLIENT_REACT =
  /\b(use(State|Reducer|(Layout)?Effect|Ref|Context|Transition|SyncExternalStore)|createContext|(Pure)?Component)\b/

/** Every file that is compiled with the route: also the parts of a barrel that it does not use. */
function filesOf(project: Project, { file }: Route): Set<string> {
  const files = new Set([file])
  for (const path of files)
    for (const { target, isTypeOnly } of project.importsOf(path)) if (target && !isTypeOnly) files.add(target)
  return files
}

function whyNotLoaded(text: string, { specifier, names, isTypeOnly }: ModuleImport): string | undefined {
  if (isTypeOnly) return undefined
  if (/^next\/dist\/.*api-utils/.test(specifier)) return 'A thrown `ApiError` sets the status only under pages/api.'
  const isWhole = names.includes('default') || names.includes('*')
  const used = isWhole ? [...names, ...(text.match(/\bReact\.\w+/g) ?? [])].join(' ') : names.join(' ')
  const isForClient =
    CLIENT_PACKAGES.test(specifier) ||
    (specifier === 'react' && CLIENT_REACT.test(used)) ||
    (specifier === 'next/navigation' && /\buse[A-Z]/.test(used))
  return isForClient ? `It imports \`${specifier}\` in a way that a route handler cannot.` : undefined
}

/** `import { NextRouter }`, with no `type` before it, is still dropped by the compiler. */
function takesOnlyTypes(file: SourceFile | undefined, specifier: string): boolean {
  const uses = file?.isTypeScript ? bindingsFrom(file, specifier).flatMap(({ binding }) => binding.references) : []
  return uses.length > 0 && uses.every((use) => parentOf(use)?.type === 'TSTypeReference')
}

/** An import that would fail, or mean something else, under `app/`. */
export function findClientCode(project: Project, route: Route): Finding | undefined {
  for (const file of filesOf(project, route)) {
    const text = project.text(file) ?? ''
    const found = (line: number, message: string): Finding => {
      const chain = project.importChain([route.file], file)
      return { code: 'api-imports', file, line, message, ...(chain.length > 1 && { chain }) }
    }
    if (/^\s*['"]use client['"]/m.test(text)) return found(1, "A route handler cannot run a 'use client' module.")
    for (const item of project.importsOf(file)) {
      const message = whyNotLoaded(text, item)
      if (message && !takesOnlyTypes(project.source(file), item.specifier)) return found(item.line, message)
    }
  }
  return undefined
}

/** An import of the route's file that needs more than its types. */
export function findImporter(project: Project, route: Route): Finding | undefined {
  for (const file of project.sourceFiles) {
    for (const { target, specifier, line } of project.importsOf(file)) {
      if (target !== route.file) continue
      const values = valueExportsOf(project.source(route.file)!).map(({ name }) => name)
      const statements = project.source(file)?.nodes('ImportDeclaration') ?? []
      const statement = statements.find(
        (item) => item.source.value === specifier && lineOf(item) <= line && line <= item.loc!.end.line,
      )
      const takesTypes =
        !!statement?.specifiers.length &&
        statement.specifiers.every(
          (item) => item.type === 'ImportSpecifier' && !values.includes(exportName(item.imported)),
        )
      if (!takesTypes) return { code: 'api-imports', file, line, message: `It imports ${route.file}.` }
    }
  }
  return undefined
}

/** A list, a map or a counter that functions fill. A cached connection is none: a second one does no harm. */
function isStore({ declaration, references }: Binding, isExported: boolean, isChangedOutside: () => boolean): boolean {
  const value = declaration.type === 'VariableDeclarator' && declaration.init ? unwrap(declaration.init) : undefined
  const isCollection =
    value?.type === 'NewExpression' && value.callee.type === 'Identifier' && /^(Map|Set)$/.test(value.callee.name)
  if (!isCollection && !/^(ArrayExpression|ObjectExpression|NumericLiteral)$/.test(value?.type ?? '')) return false
  const changes = references.some((use) => {
    const member = memberOn(use)
    const isMutated = member && (isWritten(member) || (callOf(member) && MUTATORS.test(keyName(member) ?? '')))
    return enclosingFunction(use) && (isWritten(use) || isMutated)
  })
  return changes || (isExported && isChangedOutside())
}

const MUTATORS = /^(push|unshift|splice|pop|shift|set|add|delete)$/

/** Each router gets its own copy of a module, so routes that share data in memory must stay together. */
export function findSharedStore(project: Project, route: Route, staying: Route[]): Finding | undefined {
  const others = project.reachedFrom(staying.map(({ file }) => file))
  const own = project.reachedFrom([route.file])
  for (const path of own) {
    const file = others.has(path) && project.sourceFiles.includes(path) ? project.source(path) : undefined
    const store = file?.bindings.find((binding) => {
      if (binding.scope !== file.program) return false
      const change = new RegExp(
        `\\b${binding.name.replaceAll('$', '\\$')}(\\.${MUTATORS.source.slice(1, -1)}\\(|(\\.\\w+|\\[.*\\])\\s*(\\+\\+|\\+?=(?![=>])))`,
      )
      const isChangedOutside = (): boolean =>
        [...own, ...others].some(
          (other) => other !== path && project.imports(other, path) && change.test(project.text(other) ?? ''),
        )
      return isStore(binding, project.exportNames(path).has(binding.name), isChangedOutside)
    })
    if (!store) continue
    const message = `\`${store.name}\` is shared in memory with an API route that stays.`
    return { code: 'api-imports', file: path, line: lineOf(store.identifier), message }
  }
  return undefined
}
