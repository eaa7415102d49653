import { constantOf } from '../../../lib/analysis/constants.js'
import { placeOf } from '../../../lib/project/place.js'
import { findExport } from '../../../lib/source/module-exports.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { entriesOf, hold, type Move, type Pass } from '../pass.js'

/** An export of a layout, with the values under which it caches what `pages/` loaded for each request. */
interface SegmentSetting {
  name: string
  values: string[]
  affects: (move: Move) => boolean
}

const CACHING: SegmentSetting[] = [
  { name: 'dynamic', values: ['force-static', 'error'], affects: ({ isPerRequest }) => isPerRequest },
  { name: 'fetchCache', values: ['default-cache', 'force-cache', 'only-cache'], affects: () => true },
]

/** The settings of a layout that the app already has apply to each page that moves below it. */
export const checkInheritedSettings: Pass = (stage) => {
  const pages = stage.moves.filter(({ route }) => route.kind === 'page' && route.data)
  const entries = new Map(pages.map((move) => [move, entriesOf(stage, move).filter((path) => path !== move.page)]))
  const findings = [...new Set([...entries.values()].flat())].flatMap((path) =>
    CACHING.flatMap(({ name, values, affects }) => {
      const file = stage.project.exportNames(path).has(name) ? stage.project.source(path) : undefined
      const exported = file && findExport(file, name)
      const value = exported && constantOf(valuesOf(stage.project), { file, node: exported.value })
      const held = pages.filter((move) => entries.get(move)!.includes(path) && affects(move))
      if (!exported || typeof value !== 'string' || !values.includes(value) || held.length === 0) return []
      const message = `The pages below it would get its \`${name} = '${value}'\`.`
      return hold(stage, held, 'caching-wakes-up', placeOf(file, exported.statement), message)
    }),
  )
  return { findings }
}
