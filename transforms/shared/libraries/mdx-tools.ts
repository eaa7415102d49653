import type * as t from '@babel/types'
import { isImported } from '../../../lib/source/imported.js'
import { callOf, memberOn, parentOf } from '../../../lib/source/tree.js'
import { isFromHelper, type Rewrite } from '../helpers/rewrite.js'
import type { Library } from './library.js'
import { isOnReact19 } from './version.js'

const HELPER = 'app-router/mdx-globals'

const CLIENTS = ['mdx-bundler/client', 'mdx-bundler/client/index.js', 'mdx-bundler/client/react']

/** The globals of a call overrule the package's own React. It calls no hook, so another copy of React 19 will do. */
function passReact(rewrite: Rewrite): t.Node[] {
  const { project, file, edits } = rewrite
  if (isOnReact19(project)) return []
  const uses = file
    .referencesIn()
    .flatMap((reference) => [reference, memberOn(reference) ?? []].flat())
    .filter((node) => CLIENTS.some((source) => isImported(file, node, source, 'getMDXComponent', 'getMDXExport')))
    .filter((node) => parentOf(node)?.type !== 'TSTypeQuery')
  const isHelperGlobals = (node: t.Node): boolean => isFromHelper(project, file, node, HELPER, 'mdxGlobals')
  return uses.filter((use) => {
    const [code, globals] = callOf(use)?.arguments ?? []
    if (!code || [code, globals].some((argument) => argument?.type === 'SpreadElement')) return true
    if (globals && file.referencesIn(file.resolve(globals)).some(isHelperGlobals)) return false
    const name = rewrite.helper(HELPER, 'mdxGlobals')
    if (!globals) edits.insert(code.end!, `, ${name}`)
    else if (globals.type === 'ObjectExpression') edits.insert(globals.start! + 1, ` ...${name},`)
    else edits.wrap(globals, `{ ...${name}, ...`, ' }')
    return false
  })
}

export const mdxTools: Library[] = [
  { packages: ['mdx-bundler'], unbundled: ['esbuild'], passReact },
  { packages: ['next-mdx-remote'], rendersUnbundled: ['next-mdx-remote'] },
  { packages: ['rehype-preset-minify'], unbundled: ['uglify-js'] },
]
