import type * as t from '@babel/types'
import { placeOf } from '../../lib/project/place.js'
import type { Edits } from '../../lib/source/edits.js'
import { exportsOf, findExport, type Export } from '../../lib/source/module-exports.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { replaceStatement, wholeLines } from '../../lib/source/statements.js'
import { keyName, stringValue } from '../../lib/source/tree.js'
import { withComments } from '../shared/edits/prune.js'
import { Obstacle } from '../shared/next/obstacle.js'

export interface ApiConfig {
  isEdge: boolean
  /** The code of `api.bodyParser.sizeLimit`. */
  sizeLimit?: string
  /** The exports that stand for it in a route file. */
  statements: string[]
}

const SEGMENT_NAMES = new Map([
  ['runtime', 'runtime'],
  ['maxDuration', 'maxDuration'],
  ['regions', 'preferredRegion'],
])
/** They turn off a warning, or turn on what a route handler always has. */
const NEEDLESS = new Set(['api.responseLimit', 'api.externalResolver', 'supportsResponseStreaming'])
const SAME_IN_BOTH = new Set(['runtime', 'maxDuration', 'preferredRegion'])

function settingsOf(file: SourceFile, node: t.Node, path: string[] = []): [name: string, value: t.Node][] {
  const value = file.resolve(node)
  if (value.type !== 'ObjectExpression') return [[path.join('.'), value]]
  return value.properties.flatMap((property) =>
    settingsOf(file, property.type === 'ObjectProperty' ? property.value : property, [
      ...path,
      keyName(property) ?? '...',
    ]),
  )
}

export function readConfig(file: SourceFile): ApiConfig {
  const [exported, runtime] = [findExport(file, 'config'), findExport(file, 'runtime')]
  const config: ApiConfig = { isEdge: !!runtime && stringValue(file.resolve(runtime.value)) === 'edge', statements: [] }
  for (const [name, value] of exported ? settingsOf(file, exported.value) : []) {
    const code = file.textOf(value)
    const isLiteral = value.type.endsWith('Literal') && file.referencesIn(value).length === 0
    const segmentName = SEGMENT_NAMES.get(name)
    if (name === 'api.bodyParser' && !(value.type === 'BooleanLiteral' && value.value))
      throw new Obstacle('api-node-feature', placeOf(file, value), 'It turns off the body parser.')
    if (name === 'runtime') config.isEdge = /edge/.test(stringValue(value) ?? '')
    if (name === 'api.bodyParser.sizeLimit' && isLiteral) config.sizeLimit = code
    else if (segmentName && file.referencesIn(value).length === 0 && !file.topLevelBinding(segmentName))
      config.statements.push(`export const ${segmentName} = ${code.replace('experimental-', '')}`)
    else if (name !== 'api.bodyParser' && !NEEDLESS.has(name))
      throw new Obstacle(
        'api-node-feature',
        placeOf(file, value),
        `Its \`${name || 'config'}\` cannot be carried over.`,
      )
  }
  return config
}

function isValue(file: SourceFile, { isType, value, source }: Export): boolean {
  return !isType && (!!source || file.bindingOf(value)?.kind !== 'type')
}

export const valueExportsOf = (file: SourceFile): Export[] => exportsOf(file).filter((item) => isValue(file, item))

/** A route file may export only its methods and its settings. Nothing imports the rest, so it becomes private. */
export function convertExports(edits: Edits, { statements }: ApiConfig): void {
  const { file } = edits
  const all = file.nodes('ExportAllDeclaration').find(({ exportKind }) => exportKind !== 'type')
  if (all) throw new Obstacle('api-imports', placeOf(file, all), 'A route file may not have `export *`.')
  for (const { name, statement, value } of valueExportsOf(file)) {
    if (name === 'default' || SAME_IN_BOTH.has(name)) continue
    const isAlone = exportsOf(file).filter((item) => item.statement === statement).length === 1
    const isUsed = !!file.bindingOf(value)?.references.length
    if (!statement.declaration || !isAlone || isUsed === (name === 'config'))
      throw new Obstacle('api-imports', placeOf(file, statement), `A route file may not export \`${name}\`.`)
    if (name !== 'config') edits.remove({ start: statement.start, end: statement.declaration.start })
    else if (statements.length > 0) replaceStatement(edits, statement, statements)
    else edits.remove(wholeLines(file, withComments(file, statement)))
  }
}
