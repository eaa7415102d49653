import type * as t from '@babel/types'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange } from '../../../lib/project/model.js'
import { isEffectCall } from '../../../lib/source/hooks.js'
import { originOf } from '../../../lib/source/imported.js'
import { lineOf, type SourceFile } from '../../../lib/source/source-file.js'
import { prependToBody } from '../../../lib/source/statements.js'
import {
  calleeName,
  enclosingFunction,
  findAll,
  isFunction,
  isWritten,
  keyName,
  memberOn,
  returnsOf,
} from '../../../lib/source/tree.js'
import { renderersOf } from '../../shared/analysis/render-time.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { entriesOf, sourcesMatching, type Pass } from '../pass.js'

const COOKIE_PACKAGES = /^(js-cookie|nookies|cookies-next(\/client)?|typescript-cookie|react-cookies)$/
const MAY_GO_STALE = /cookie|(local|session)Storage|use(Layout)?Effect/i
const FOLLOWS_URL = /^use(Pathname|RoutePattern|AsPath|CompatRouter|CurrentUrl|RouteQuery|QueryValue)$/

/** Whether a name starts a read of a cookie or of web storage. */
function readsStorage(file: SourceFile, reference: t.Identifier | t.JSXIdentifier): boolean {
  const source = originOf(file, reference)?.source
  const owner = file.isGlobal(reference, 'window') ? memberOn(reference) : reference
  const member = owner && memberOn(owner)
  const key = (member && keyName(member)) ?? ''
  if (source) return COOKIE_PACKAGES.test(source) && /^(get|has|parse|load)/.test(key || reference.name)
  if (file.bindingOf(reference) || !member || isWritten(member)) return false
  const name = owner === reference ? reference.name : keyName(owner)
  return name === 'document'
    ? key === 'cookie'
    : /^(local|session)Storage$/.test(name ?? '') && !/^(set|remove|clear)/.test(key)
}

/** An effect with no dependency array. One that cleans up only renews itself, and one that calls nothing keeps a ref. */
function actsOnEveryRender(file: SourceFile, call: t.CallExpression): boolean {
  if (call.arguments.length !== 1 || !isEffectCall(file, call)) return false
  const effect = file.resolve(call.arguments[0]!)
  if (!isFunction(effect)) return true
  const keepsRef = findAll(effect, 'AssignmentExpression').every(({ left }) => keyName(left) === 'current')
  const cleansUp = returnsOf(effect).some(({ argument }) => argument)
  return !cleansUp && (!keepsRef || findAll(effect, 'CallExpression').length > 0)
}

const followsUrl = (file: SourceFile, fn: t.Function): boolean =>
  file
    .nodes('CallExpression')
    .some((call) => FOLLOWS_URL.test(calleeName(call) ?? '') && enclosingFunction(call) === fn)

/** `_app` and its layouts rendered again on every navigation. A layout under `app/` does not, unless it reads the URL. */
export const keepRerenders: Pass = (stage) => {
  const { project, before } = stage
  const isNewLayout = (path: string): boolean => /(^|\/)layout\.\w+$/.test(path) && !before.has(path)
  const above = project.reachedFrom(
    [...new Set(stage.moves.flatMap((move) => entriesOf(stage, move)))].filter(isNewLayout),
  )
  const stale = new Map<SourceFile, Set<t.Function>>()
  const findings: Finding[] = []

  for (const file of sourcesMatching(project, above, MAY_GO_STALE)) {
    const causes = [
      ...file.referencesIn().filter((reference) => readsStorage(file, reference)),
      ...file.nodes('CallExpression').filter((call) => actsOnEveryRender(file, call)),
    ]
    for (const { file: home, owner, isCached } of causes.flatMap((node) => renderersOf(project, { file, node }))) {
      if (isCached || !above.has(home.path)) continue
      if (!isFunction(owner)) {
        const message = 'This class reads a cookie or web storage while it renders.'
        findings.push({ code: 'layout-renders-once', file: home.path, line: lineOf(owner), message })
      } else if (!followsUrl(home, owner)) stale.set(home, (stale.get(home) ?? new Set()).add(owner))
    }
  }

  const changes = [...stale].map(([file, owners]): FileChange => {
    const rewrite = new Rewrite(project, file)
    const hook = rewrite.imports.add('next/navigation', 'usePathname')
    const comment = '// Renders again on each navigation, which a layout would not.'
    for (const owner of owners) prependToBody(rewrite.edits, owner, [comment, `${hook}()${file.style.semicolon}`])
    return { path: file.path, text: rewrite.finish() }
  })
  return { changes, findings }
}
