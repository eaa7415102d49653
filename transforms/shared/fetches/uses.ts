import type * as t from '@babel/types'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Project } from '../../../lib/project/model.js'
import { isImported, originOf, requiredSource } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import * as tree from '../../../lib/source/tree.js'

/** Clients whose requests go through the global `fetch`, which Next.js caches under `app/`. */
const FETCH_CLIENTS = [
  ...['@apollo/client', '@urql/core', 'graphql-request', 'urql'],
  ...['@prismicio/client', '@sanity/client', '@supabase/postgrest-js', '@supabase/supabase-js', 'next-sanity'],
  ...['@octokit/core', '@octokit/request', '@octokit/rest', 'octokit'],
  ...['@supabase/ssr', 'ky', 'ky-universal', 'ofetch', 'openai', 'redaxios', 'wretch'],
]

/** Any other that is named like a client, or for a hosted service. Its page loses nothing if it makes no request. */
const LIKE_A_CLIENT =
  /client|sdk|fetch|graphql|storyblok|datocms|pocketbase|^@(upstash|neondatabase|planetscale|vercel|builder\.io)\//

const isFetchClient = (source: string): boolean =>
  (LIKE_A_CLIENT.test(source) && !/^(\.|@prisma\/|(node|cross|isomorphic)-(un)?fetch)/.test(source)) ||
  FETCH_CLIENTS.some((name) => `${source}/`.startsWith(`${name}/`))

const isGlobalObject = (file: SourceFile, node: t.Node): boolean =>
  ['globalThis', 'global', 'self'].some((name) => file.isGlobal(tree.unwrap(node), name))

/** `fetch`, `globalThis.fetch`, or the same function as `isomorphic-unfetch` exports it. */
export const isGlobalFetch = (file: SourceFile, node: t.Node): boolean =>
  tree.isMember(node)
    ? tree.keyName(node) === 'fetch' && isGlobalObject(file, node.object)
    : file.isGlobal(node, 'fetch') || isImported(file, node, 'isomorphic-unfetch', 'default')

/** `globalThis` in `const { fetch: send } = globalThis`. */
function yieldsFetch(file: SourceFile, node: t.Node): boolean {
  const pattern = isGlobalObject(file, node) ? tree.declaratorOf(node)?.id : undefined
  return pattern?.type === 'ObjectPattern' && pattern.properties.some((item) => tree.keyName(item) === 'fetch')
}

/** Each place where the code calls the global `fetch`, or passes it on. */
export function fetchesIn(code: Located[]): Located[] {
  const isOnlyNamed = (node: t.Node): boolean =>
    tree.isWritten(node) || ['UnaryExpression', 'TSTypeQuery'].includes(tree.parentOf(tree.withWrappers(node))!.type)
  return code.flatMap(({ file, node: root }) =>
    file
      .referencesIn(root)
      .map((name): t.Node => (isGlobalObject(file, name) && tree.memberOn(name)) || name)
      .filter((node) => (isGlobalFetch(file, node) || yieldsFetch(file, node)) && !isOnlyNamed(node))
      .map((node) => ({ file, node })),
  )
}

/** The packages that the code takes a value from. */
export function packagesIn(project: Project, code: Located[]): string[] {
  return code.flatMap(({ file, node: root }) => {
    const names = file.referencesIn(root).filter((name) => originOf(file, name) && !tree.closest(name, isTypeName))
    const imported = names
      .map((node) => definitionOf(project, { file, node }))
      .map((end) => ({ from: end.file, source: originOf(end.file, end.node)?.source }))
    const loaded = [...file.nodesIn(root, 'CallExpression'), ...file.nodesIn(root, 'ImportExpression')].map((call) => ({
      from: file,
      source: call.type === 'ImportExpression' ? tree.stringValue(call.source) : loadedBy(file, call),
    }))
    return [...imported, ...loaded].flatMap(({ from, source }) =>
      source !== undefined && project.resolve(from.path, source) === undefined ? source : [],
    )
  })
}

const isTypeName = ({ type }: t.Node): boolean => type === 'TSTypeReference' || type === 'TSTypeQuery'

const loadedBy = (file: SourceFile, call: t.CallExpression): string | undefined =>
  call.callee.type === 'Import' ? tree.stringValue(call.arguments[0]) : requiredSource(file, call)

/** Whether the code uses a package that makes its requests with the global `fetch`. */
export const usesFetchClient = (project: Project, code: Located[]): boolean =>
  packagesIn(project, code).some(isFetchClient)
