import { valueAt } from '../../../lib/analysis/value.js'
import { placeOf } from '../../../lib/project/place.js'
import { inOriginal } from '../../../lib/run/places.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { findMasks } from '../../shared/next/masked-urls.js'
import { mayLeadTo, targetsOf } from '../../shared/next/url-targets.js'
import { hold, type Pass } from '../pass.js'
import { movesRunning, originalOf } from './original.js'

/** A mask breaks when either end moves: the route that navigates, or the page that is shown under the other URL. */
export const checkMasks: Pass = (stage) => {
  const original = originalOf(stage)
  const masks = findMasks(original).filter(({ isSure }) => isSure)
  const findings = masks.flatMap(({ file, href, as }) => {
    const targets = targetsOf(valuesOf(original), valueAt(file, href)).filter(({ start }) => start !== '')
    const shown = stage.moves.filter(({ route }) => targets.some((target) => mayLeadTo(target, route)))
    const held = [...new Set([...movesRunning(stage, file.path), ...shown])]
    const message = `It shows ${file.textOf(as)} for ${file.textOf(href).replace(/\s+/g, ' ')}.`
    return held.length > 0 ? hold(stage, held, 'masked-url', inOriginal(placeOf(file, as)), message) : []
  })
  return { findings }
}
