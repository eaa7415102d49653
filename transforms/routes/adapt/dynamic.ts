import type * as t from '@babel/types'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import type { Edits } from '../../../lib/source/edits.js'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { rewriteList } from '../../../lib/source/statements.js'
import { isCall, isMember, keyName, unwrap } from '../../../lib/source/tree.js'
import { pruneWithSetup } from '../../shared/edits/prune.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { hold, movesReaching, reachedByMoves, sourcesMatching, type Pass } from '../pass.js'
import { catchLoadError, importInstead, preloadsOf, propsOfLoading } from './dynamic-extras.js'
import { newUsersOf } from './new-users.js'

/** `import('./chart')`, alone or followed by `.then(…)`. */
function startsWithImport(node: t.Node): boolean {
  const inner = unwrap(node)
  if (isCall(inner)) return inner.callee.type === 'Import' || startsWithImport(inner.callee)
  return isMember(inner) && startsWithImport(inner.object)
}

/** Makes the first argument a function. Returns false if that cannot be written. */
function passLoader(edits: Edits, call: t.CallExpression): boolean {
  const { file } = edits
  const [first, second] = call.arguments
  const value = first && file.resolve(first)
  if (value && startsWithImport(value)) edits.wrap(first, '() => ', '')
  if (value?.type !== 'ObjectExpression') return true
  const loader = value.properties.find((property) => keyName(property) === 'loader')
  const isAlone = value.properties.length === 1
  if (value !== first || loader?.type !== 'ObjectProperty' || (second && !isAlone)) return false
  if (isAlone) edits.replace(first, loader.value)
  else {
    edits.insert(first.start!, `${file.textOf(loader.value)}, `)
    rewriteList(edits, value.properties, new Map([[loader, []]]))
  }
  return true
}

/** Under `pages/`, next/dynamic also took a promise or an object, told `loading` of a failure, and could preload. */
export const adaptDynamic: Pass = (stage) => {
  const { project } = stage
  const rewrites = new Map<SourceFile, Rewrite>()
  const rewriteOf = (file: SourceFile): Rewrite =>
    rewrites.get(file) ?? rewrites.set(file, new Rewrite(project, file)).get(file)!
  const findings: Finding[] = []
  const refuse = (file: SourceFile, node: t.Node, message: string): void =>
    void findings.push(hold(stage, movesReaching(stage, file.path), 'pages-only-loader', placeOf(file, node), message))
  const mayPreload = project.sourceFilesMatching(/\bpreload\b/).length > 0
  const preloading = new Set<SourceFile>()

  // A file that an earlier run moved may have the component that one of these preloads.
  const fresh = newUsersOf(stage, 'next/dynamic')
  const reached = reachedByMoves(stage)
  for (const file of mayPreload ? sourcesMatching(project, reached, /next\/dynamic/) : fresh) {
    for (const call of file.nodes('CallExpression')) {
      if (!isImported(file, call.callee, 'next/dynamic', 'default') || call.arguments.length === 0) continue
      for (const preload of mayPreload ? preloadsOf(project, file, call) : []) {
        if (!reached.has(preload.file.path)) continue
        if (importInstead(rewriteOf(preload.file), preload, file, call)) preloading.add(preload.file)
        else refuse(preload.file, preload.node, 'It preloads a `dynamic` component.')
      }
      if (!fresh.includes(file)) continue
      const props = propsOfLoading(project, file, call)
      if (props.includes('timedOut')) refuse(file, call, 'Its `loading` reads `timedOut`.')
      else if (props.some((prop) => /^(error|retry|\*)$/.test(prop))) {
        if (!catchLoadError(rewriteOf(file), call)) refuse(file, call, 'Its `loading` reads `error` or `retry`.')
      } else if (!passLoader(rewriteOf(file).edits, call))
        refuse(file, call, 'It gives `dynamic` an object in place of a function.')
    }
  }
  const changes = [...rewrites].flatMap(([file, rewrite]): FileChange[] => {
    const text = rewrite.finish()
    return text === file.text
      ? []
      : [{ path: file.path, text: preloading.has(file) ? pruneWithSetup(file, text) : text }]
  })
  return { changes, findings }
}
