import type * as t from '@babel/types'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { Edits } from '../../../lib/source/edits.js'
import { findExport } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { replaceStatement } from '../../../lib/source/statements.js'
import { keyName } from '../../../lib/source/tree.js'
import { pruneWithSetup } from '../../shared/edits/prune.js'
import { hold, type Pass } from '../pass.js'

const SEGMENT_CONFIG: Record<string, string> = {
  runtime: 'runtime',
  maxDuration: 'maxDuration',
  regions: 'preferredRegion',
}

const valueText = (file: SourceFile, value: t.Node): string => file.textOf(value).replace('experimental-edge', 'edge')

/** The page's `config` as segment config. Returns the first setting that has no counterpart. */
function convertConfig(edits: Edits): t.Node | undefined {
  const { file } = edits
  const runtime = findExport(file, 'runtime')
  const value = runtime && file.resolve(runtime.value)
  if (value?.type === 'StringLiteral') edits.replace(value, valueText(file, value))

  const config = findExport(file, 'config')
  if (!config) return undefined
  const object = file.resolve(config.value)
  if (config.specifier || object.type !== 'ObjectExpression' || file.bindingOf(config.value)?.references.length)
    return config.statement
  const settings = object.properties.filter((item) => file.textOf(item).replace(/\s/g, '') !== 'amp:false')
  const foreign = settings.find(
    (item) => item.type !== 'ObjectProperty' || !Object.hasOwn(SEGMENT_CONFIG, keyName(item) ?? ''),
  )
  if (foreign) return foreign
  const statementOf = (item: t.ObjectProperty): string =>
    `export const ${SEGMENT_CONFIG[keyName(item)!]} = ${valueText(file, item.value)}${file.style.semicolon}`
  replaceStatement(edits, config.statement, (settings as t.ObjectProperty[]).map(statementOf))
  return undefined
}

export const convertPageConfig: Pass = (stage) => {
  const changes: FileChange[] = []
  const findings: Finding[] = []
  for (const move of stage.moves) {
    const file = /\b(config|runtime)\b/.test(stage.project.text(move.page) ?? '')
      ? stage.project.source(move.page)
      : undefined
    if (!file) continue
    const edits = new Edits(file)
    const foreign = convertConfig(edits)
    const place = foreign && placeOf(file, foreign)
    if (place)
      findings.push(hold(stage, [move], 'unmovable-page', place, 'Its `config` has no counterpart under app/.'))
    else if (!edits.isEmpty) changes.push({ path: file.path, text: pruneWithSetup(file, edits.toString()) })
  }
  return { changes, findings }
}
