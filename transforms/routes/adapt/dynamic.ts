import type * as t from '@babel/types'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { Edits } from '../../../lib/source/edits.js'
import { isImported } from '../../../lib/source/imported.js'
import { rewriteList } from '../../../lib/source/statements.js'
import { isCall, isMember, keyName, unwrap } from '../../../lib/source/tree.js'
import { hold, movesReaching, type Pass } from '../pass.js'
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

/** Under `pages/`, next/dynamic also took a promise or an object. Under `app/` it then renders nothing. */
export const adaptDynamic: Pass = (stage) => {
  const changes: FileChange[] = []
  const findings: Finding[] = []
  for (const file of newUsersOf(stage, 'next/dynamic')) {
    const edits = new Edits(file)
    for (const call of file.nodes('CallExpression')) {
      if (!isImported(file, call.callee, 'next/dynamic', 'default') || passLoader(edits, call)) continue
      const message = 'It gives `dynamic` an object in place of a function.'
      findings.push(hold(stage, movesReaching(stage, file.path), 'pages-only-loader', placeOf(file, call), message))
    }
    if (!edits.isEmpty) changes.push({ path: file.path, text: edits.toString() })
  }
  return { changes, findings }
}
