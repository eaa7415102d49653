// Keeps the app's own redirects, rewrites and headers to the URLs that they matched with `i18n`.
import type * as t from '@babel/types'
import { constantOf } from '../../../../lib/analysis/constants.js'
import { stringsBehind } from '../../../../lib/analysis/written.js'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { Edits } from '../../../../lib/source/edits.js'
import { rewriteList } from '../../../../lib/source/statements.js'
import { quoted } from '../../../../lib/source/style.js'
import { closest, keyName, parentOf, propertyValue } from '../../../../lib/source/tree.js'
import { prune } from '../../../shared/edits/prune.js'
import { valuesOf } from '../../../shared/next/app-values.js'
import { configFilesMentioning } from '../../../shared/next/config.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { mayMatchAssets, withoutAssets, withoutRoot } from './patterns.js'

function adaptRule(project: Project, edits: Edits, rule: t.ObjectExpression, locale: string): void {
  const { file } = edits
  const refusal = (message: string): Obstacle => new Obstacle('locale-in-use', placeOf(file, rule), message)
  const textAt = (node: t.Node | undefined): string | undefined => {
    const value = node && constantOf(valuesOf(project), { file, node })
    return typeof value === 'string' ? value : undefined
  }
  const set = (node: t.Node, text: string): void => {
    if (text === textAt(node)) return
    if (!project.isSourceFile(file.path)) throw refusal(`Without \`i18n\` this rule needs \`${text}\`.`)
    const property = parentOf(node) as t.ObjectProperty
    edits.replace(node, property.shorthand ? `${keyName(property)}: ` : '', quoted(text, file.style))
  }
  const [source, destination, headers] = ['source', 'destination', 'headers'].map((key) => propertyValue(rule, key))
  const pattern = textAt(source)
  const option = rule.properties.find((item) => keyName(item) === 'locale')

  // With `locale: false` a rule saw the locale, which Next.js had put in front of every URL.
  if (option) {
    const prefix = new RegExp(`^/${locale}(/|$)`, 'i')
    if (!prefix.test(pattern ?? '')) throw refusal('This rule sees the locale in the URL.')
    for (const node of [source, destination]) if (node && textAt(node)) set(node, textAt(node)!.replace(prefix, '/'))
    return rewriteList(edits, rule.properties, new Map([[option, []]]))
  }
  if (pattern === undefined) return
  if (closest(rule, (outer) => keyName(outer) === 'beforeFiles') && mayMatchAssets(pattern))
    throw refusal("Without `i18n` this rewrite would match the app's scripts too.")
  const setsCaching =
    !!headers && stringsBehind(project, { file, node: headers }).some((text) => /cache-control/i.test(text))
  const narrowed = project.config.trailingSlash ? pattern : withoutRoot(pattern)
  set(source!, setsCaching ? withoutAssets(narrowed) : narrowed)
}

const isRule = (object: t.ObjectExpression): boolean =>
  !!propertyValue(object, 'source') && ['destination', 'headers'].some((key) => propertyValue(object, key))

export function adaptConfigRules(project: Project, locale: string): FileChange[] {
  return configFilesMentioning(project, 'source').flatMap((file) => {
    const edits = new Edits(file)
    for (const rule of file.nodes('ObjectExpression').filter(isRule)) adaptRule(project, edits, rule, locale)
    return edits.isEmpty ? [] : [{ path: file.path, text: prune(file, edits.toString()) }]
  })
}
