import { posix } from 'node:path'
import type * as t from '@babel/types'
import { textsOf } from '../../../lib/analysis/constants.js'
import { valueAt } from '../../../lib/analysis/value.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { attributeOf, attributeValue, hasSpread, removeAttribute } from '../../../lib/source/attributes.js'
import { isImported } from '../../../lib/source/imported.js'
import { stringValue } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { specialNameOf } from '../../shared/boundaries/server-code.js'
import { pruneWithSetup } from '../../shared/edits/prune.js'
import { swapImports } from '../../shared/edits/swap.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { hasShellName } from '../../shared/next/shell-file.js'
import { hold, movesReaching, type Pass } from '../pass.js'
import { newUsersOf } from './new-users.js'

function scriptsWith({ project, file }: Rewrite, strategy: string): t.JSXElement[] {
  return file.nodes('JSXElement').filter(({ openingElement: tag }) => {
    const value = isImported(file, tag.name, 'next/script', 'default') && attributeValue(tag, 'strategy')
    return value && textsOf(valuesOf(project), valueAt(file, value)).includes(strategy)
  })
}

const hasSource = ({ openingElement }: t.JSXElement): boolean => !!attributeOf(openingElement, 'src')

const canBePlain = ({ openingElement: tag }: t.JSXElement): boolean =>
  !hasSpread(tag) && !attributeOf(tag, 'stylesheets') && stringValue(attributeValue(tag, 'strategy')) !== undefined

function makePlain({ edits }: Rewrite, { openingElement, closingElement }: t.JSXElement): void {
  for (const tag of [openingElement, closingElement]) if (tag) edits.replace(tag.name, 'script')
  removeAttribute(edits, attributeOf(openingElement, 'strategy')!)
}

/** Under `app/`, `beforeInteractive` runs only on a document load, and inline code only after the first paint. */
function keepEarly(rewrite: Rewrite, root: string): void {
  const { file } = rewrite
  const role = posix.dirname(file.path) === root ? specialNameOf(file.path) : undefined
  const isInEveryDocument = role === 'layout' || (role !== undefined && hasShellName(file.path))
  const late = scriptsWith(rewrite, 'beforeInteractive').filter((script) => !isInEveryDocument || !hasSource(script))
  if (role === 'layout' && late.every(canBePlain)) for (const script of late) makePlain(rewrite, script)
  else if (late.length > 0) swapImports(rewrite, 'next/script', 'app-router/script', ['default'])
}

export const adaptScripts: Pass = (stage) => {
  const changes: FileChange[] = []
  const findings: Finding[] = []
  for (const file of newUsersOf(stage, 'next/script')) {
    const rewrite = new Rewrite(stage.project, file)
    for (const script of scriptsWith(rewrite, 'worker')) {
      const message = 'It loads a script with the `worker` strategy.'
      findings.push(hold(stage, movesReaching(stage, file.path), 'pages-only-loader', placeOf(file, script), message))
    }
    keepEarly(rewrite, stage.root)
    const text = rewrite.finish()
    if (text !== file.text) changes.push({ path: file.path, text: pruneWithSetup(file, text) })
  }
  return { changes, findings }
}
