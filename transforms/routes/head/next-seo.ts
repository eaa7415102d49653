// next-seo below 7 renders next/head. The routes that move take its components from a module of the app's own, which
// puts the same tags in the app's `<Head>`. So the package still builds them, with its `titleTemplate` and its keys.
import type * as t from '@babel/types'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { ImportEdits } from '../../../lib/source/import-edits.js'
import { bindingsFrom, exportName } from '../../../lib/source/imported.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { insertAfter } from '../../../lib/source/statements.js'
import { parentOf } from '../../../lib/source/tree.js'
import { writeSpecifier } from '../../shared/edits/relocate.js'
import { isSeoAdapter, rendersNextHead } from '../../shared/libraries/next-seo.js'
import { majorOf } from '../../shared/libraries/version.js'
import { newModulePath } from '../../shared/next/new-module.js'
import { reachedByMoves, sourcesMatching, type Pass } from '../pass.js'

const PACKAGE = 'next-seo'
const MAY_IMPORT = /next-seo['"]/

/** Its other exports are types. */
const isComponent = (name: string): boolean => /^(NextSeo|DefaultSeo|\w*JsonLd)$/.test(name)

function adapterText(project: Project): string {
  const typed = (text: string): string => (project.isTypeScript ? text : '')
  const cast = (type: string): string => (project.isTypeScript ? `(type as ${type})` : 'type')
  const renderClass = `  if (Object.prototype.isPrototypeOf.call(Component, type)) return expand(new ${cast('ComponentClass')}(props).render())\n`
  const hasClasses = majorOf(project, PACKAGE)! < 6
  return `'use client'

import Head from 'next/head'
import { ${hasClasses ? 'Component, ' : ''}Fragment, isValidElement } from 'react'
${typed(`import type { ${hasClasses ? 'ComponentClass, ' : ''}ComponentType, ReactNode } from 'react'\n`)}
// The components of next-seo have no state, and end in next/head, which does nothing under app/.
// This renders one down to there, where the tags are its children.
function expand(node${typed(': ReactNode')})${typed(': ReactNode')} {
  if (!isValidElement${typed('<{ children?: ReactNode }>')}(node) || typeof node.type === 'string') return node
  const { type, props } = node
  if (type === Fragment) return expand(props.children)
  if (props.children) return <Head>{props.children}</Head>
${hasClasses ? renderClass : ''}  return expand(${cast('(props: object) => ReactNode')}(props))
}

function withOwnHead${typed('<Props extends object>')}(Original${typed(': ComponentType<Props>')}) {
  return function Seo(props${typed(': Props')}) {
    return <>{expand(<Original {...props} />)}</>
  }
}
`
}

/** The adapter with an export for each of these components. */
function withExports(project: Project, path: string, names: string[]): FileChange[] {
  const file = project.source(path) ?? new SourceFile(path, adapterText(project))
  const missing = names.filter((name) => !file.topLevelBinding(name))
  if (missing.length === 0) return []
  const edits = new Edits(file)
  const imports = new ImportEdits(edits)
  const lines = missing.map((name) => {
    const original = imports.add(PACKAGE, name, { local: `Original${name}` })
    return `export const ${name} = withOwnHead(${original})${file.style.semicolon}`
  })
  insertAfter(edits, file.program.body.at(-1)!, project.has(path) ? lines : ['', ...lines])
  imports.apply()
  return [{ path, text: edits.toString(), format: true }]
}

/** Points a file's imports and re-exports of the components at the adapter. Any other use is left to hold its routes. */
function importAdapter(project: Project, file: SourceFile, path: string, names: Set<string>): FileChange[] {
  const edits = new Edits(file)
  const imports = new ImportEdits(edits)
  const specifier = project.specifierFor(file.path, path)
  const bindings = bindingsFrom(file, PACKAGE).filter(
    ({ binding, name }) => binding.kind === 'import' && isComponent(name),
  )
  for (const { binding, name } of bindings) {
    const statement = parentOf(binding.declaration) as t.ImportDeclaration
    const own = bindings.filter((item) => parentOf(item.binding.declaration) === statement)
    names.add(name)
    if (own.length < statement.specifiers.length) {
      imports.remove(binding)
      imports.add(specifier, name, { local: binding.name, isPackage: false })
    } else if (own[0]!.binding === binding) writeSpecifier(edits, statement.source, specifier)
  }
  for (const { source, specifiers } of file.nodes('ExportNamedDeclaration')) {
    const exported = specifiers.map((item) => (item.type === 'ExportSpecifier' ? exportName(item.local) : ''))
    if (source?.value !== PACKAGE || !exported.every(isComponent)) continue
    for (const name of exported) names.add(name)
    writeSpecifier(edits, source, specifier)
  }
  imports.apply()
  return edits.isEmpty ? [] : [{ path: file.path, text: edits.toString() }]
}

export const adaptNextSeo: Pass = (stage) => {
  const { project } = stage
  if (!project.dependencies.has(PACKAGE) || !rendersNextHead(project)) return {}
  const earlier = project.sourceFilesMatching(MAY_IMPORT).find((path) => isSeoAdapter(project, path))
  const path = earlier ?? newModulePath(project, ['seo', 'seo-tags'], true)
  const names = new Set<string>()
  const changes = sourcesMatching(project, reachedByMoves(stage), MAY_IMPORT).flatMap((file) =>
    file.path === path ? [] : importAdapter(project, file, path, names),
  )
  return { changes: [...changes, ...withExports(project, path, [...names].sort())] }
}
