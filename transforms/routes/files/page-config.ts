import type * as t from '@babel/types'
import { constantOf } from '../../../lib/analysis/constants.js'
import { valueAt } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { Edits } from '../../../lib/source/edits.js'
import { findExport } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { replaceStatement } from '../../../lib/source/statements.js'
import { keyName } from '../../../lib/source/tree.js'
import { pruneWithSetup } from '../../shared/edits/prune.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { hold, sourcesMatching, type Pass } from '../pass.js'

const SEGMENT_CONFIG: Record<string, string> = {
  runtime: 'runtime',
  maxDuration: 'maxDuration',
  regions: 'preferredRegion',
}

const MAY_HAVE_CONFIG = /\b(config|runtime)\b/

const valueText = (file: SourceFile, value: t.Node): string => file.textOf(value).replace('experimental-edge', 'edge')

/** `amp: false` is the default, and so needs no counterpart. */
const turnsAmpOff = (values: Values, file: SourceFile, item: t.Node): boolean =>
  item.type === 'ObjectProperty' && keyName(item) === 'amp' && constantOf(values, valueAt(file, item.value)) === false

/** The page's `config` as segment config. Returns the first setting that has no counterpart. */
function convertConfig(values: Values, edits: Edits): t.Node | undefined {
  const { file } = edits
  const runtime = findExport(file, 'runtime')
  const value = runtime && file.resolve(runtime.value)
  if (value?.type === 'StringLiteral') edits.replace(value, valueText(file, value))

  const config = findExport(file, 'config')
  if (!config) return undefined
  const object = file.resolve(config.value)
  if (config.specifier || object.type !== 'ObjectExpression' || file.bindingOf(config.value)?.references.length)
    return config.statement
  const settings = object.properties.filter((item) => !turnsAmpOff(values, file, item))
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
  const moves = new Map(stage.moves.map((move) => [move.page, move]))
  for (const file of sourcesMatching(stage.project, new Set(moves.keys()), MAY_HAVE_CONFIG)) {
    const move = moves.get(file.path)!
    const edits = new Edits(file)
    const foreign = convertConfig(valuesOf(stage.project), edits)
    const place = foreign && placeOf(file, foreign)
    if (place)
      findings.push(hold(stage, [move], 'unmovable-page', place, 'Its `config` has no counterpart under app/.'))
    else if (!edits.isEmpty) changes.push({ path: file.path, text: pruneWithSetup(file, edits.toString()) })
  }
  return { changes, findings }
}
