import { closureOf, type Closure } from '../../../lib/analysis/closure.js'
import type { ModuleExport } from '../../../lib/analysis/exports.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Project } from '../../../lib/project/model.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { declarationOf, isTypeUnit } from '../../../lib/source/outline.js'

/** A top-level declaration that rendering a route may run. */
export interface Code extends Located {
  /** It is behind a 'use client'. */
  isClient: boolean
}

export interface Reach {
  code: Code[]
  /** The modules that it runs and that are not JavaScript that we can read, such as MDX. */
  unread: string[]
}

const isAsset = (path: string): boolean => !/\.([cm]?[jt]sx?|mdx?)$/.test(path)

const codeIn = ({ units }: Closure, isClient: boolean): Code[] =>
  [...units].flatMap(([file, found]) =>
    [...found]
      .filter((unit) => !isTypeUnit(unit))
      .map(declarationOf)
      .flatMap((node): Located['node'][] => (node.type === 'VariableDeclaration' ? node.declarations : [node]))
      .map((node) => ({ file, node, isClient })),
  )

/** What the exports of the entries can run, on each side of 'use client'. */
export function reachOf(project: Project, entries: readonly string[], exported = '*'): Reach {
  const clientRoots: ModuleExport[] = []
  function staysOnServer(target: ModuleExport): boolean {
    if (isAsset(target.path!)) return false
    const isClient = hasDirective(project.source(target.path!))
    if (isClient) clientRoots.push(target)
    return !isClient
  }
  const roots = entries.flatMap((path) => {
    const names = exported === '*' ? [...project.exportNames(path)] : []
    return (names.length > 0 ? names : [exported]).map((name) => ({ source: path, path, name }))
  })
  const server = closureOf(project, roots.filter(staysOnServer), { enters: staysOnServer })
  const client = closureOf(project, clientRoots, {
    // The browser calls a Server Action later, in a request of its own.
    enters: ({ path }) => !isAsset(path!) && !hasDirective(project.source(path!), 'use server'),
  })
  return { code: [...codeIn(server, false), ...codeIn(client, true)], unread: [...server.unread, ...client.unread] }
}
