import { readsOf } from '../../lib/analysis/reads.js'
import { valueAt } from '../../lib/analysis/value.js'
import type { Finding } from '../../lib/findings/catalogue.js'
import type { ModuleImport, Project, Route } from '../../lib/project/model.js'
import { hasDirective } from '../../lib/source/directive.js'
import { isHookName } from '../../lib/source/hooks.js'
import { bindingsFrom, exportName } from '../../lib/source/imported.js'
import { lineOf, type SourceFile } from '../../lib/source/source-file.js'
import { parentOf } from '../../lib/source/tree.js'
import { valuesOf } from '../shared/next/app-values.js'
import { valueExportsOf } from './exports.js'

/** A route handler is compiled like a Server Component, which cannot load these. */
const CLIENT_PACKAGES =
  /^(react-dom\/(server|client).*|next\/(compat\/)?router|next\/config|client-only|swr|next-auth\/react|styled-components|react-redux|@reduxjs\/toolkit\/query\/react|@apollo\/client|@(emotion|mui|chakra-ui|react-pdf)\/.*)$/
const CLIENT_REACT =
  /^(use(State|Reducer|(Layout)?Effect|Ref|Context|Transition|SyncExternalStore)|createContext|(Pure)?Component)$/
const USE_CLIENT = /use client/

/** Every file that is compiled with the route: also the parts of a barrel that it does not use. */
function filesOf(project: Project, { file }: Route): Set<string> {
  const files = new Set([file])
  for (const path of files)
    for (const { target, isTypeOnly } of project.importsOf(path)) if (target && !isTypeOnly) files.add(target)
  return files
}

/** The exports that an import takes, with the `useState` of `React.useState`. */
function namesTaken(project: Project, path: string, { specifier, names }: ModuleImport): readonly string[] {
  const file = names.includes('default') || names.includes('*') ? project.source(path) : undefined
  if (!file) return names
  const members = bindingsFrom(file, specifier)
    .filter(({ name }) => name === 'default' || name === '*')
    .flatMap(({ binding }) => binding.references)
    .flatMap((use) => readsOf(valuesOf(project), valueAt(file, use), { stopsAt: ({ taken }) => taken.length > 0 }))
  return [...names, ...members.flatMap(({ taken }) => taken)]
}

function whyNotLoaded(project: Project, path: string, item: ModuleImport): string | undefined {
  const { specifier, isTypeOnly } = item
  if (isTypeOnly) return undefined
  if (/^next\/dist\/.*api-utils/.test(specifier)) return 'A thrown `ApiError` sets the status only under pages/api.'
  const isForClient =
    CLIENT_PACKAGES.test(specifier) ||
    (specifier === 'react' && namesTaken(project, path, item).some((name) => CLIENT_REACT.test(name))) ||
    (specifier === 'next/navigation' && namesTaken(project, path, item).some(isHookName))
  return isForClient ? `It imports \`${specifier}\` in a way that a route handler cannot.` : undefined
}

/** `import { NextRouter }`, with no `type` before it, is still dropped by the compiler. */
function takesOnlyTypes(file: SourceFile | undefined, specifier: string): boolean {
  const uses = file?.isTypeScript ? bindingsFrom(file, specifier).flatMap(({ binding }) => binding.references) : []
  return uses.length > 0 && uses.every((use) => parentOf(use)?.type === 'TSTypeReference')
}

/** An import that would fail, or mean something else, under `app/`. */
export function findClientCode(project: Project, route: Route): Finding | undefined {
  const mayBeClient = new Set(project.sourceFilesMatching(USE_CLIENT))
  for (const file of filesOf(project, route)) {
    const found = (line: number, message: string): Finding => {
      const chain = project.importChain([route.file], file)
      return { code: 'api-imports', file, line, message, ...(chain.length > 1 && { chain }) }
    }
    if ((mayBeClient.has(file) || !project.isSourceFile(file)) && hasDirective(project.source(file)))
      return found(1, "A route handler cannot run a 'use client' module.")
    for (const item of project.importsOf(file)) {
      const message = whyNotLoaded(project, file, item)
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
