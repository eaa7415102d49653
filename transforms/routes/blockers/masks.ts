import { valueAt } from '../../../lib/analysis/value.js'
import type { Place, Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { inOriginal } from '../../../lib/run/places.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { findMasks } from '../../shared/next/masked-urls.js'
import { mayLeadTo, targetsOf, type Target } from '../../shared/next/url-targets.js'
import { hold, type Pass } from '../pass.js'
import { movesReachingInOriginal } from './original.js'

interface SureMask {
  place: Place
  message: string
  /** The pages that it renders under the other URL. */
  targets: Target[]
}

/** Each attempt at a move asks again, and the search parses every file that pushes. */
const known = new WeakMap<Project, SureMask[]>()

function sureMasksOf(project: Project): SureMask[] {
  const masks =
    known.get(project) ??
    findMasks(project)
      .filter(({ isSure }) => isSure)
      .map(({ file, href, as }) => ({
        place: placeOf(file, as),
        message: `It shows ${file.textOf(as)} for ${file.textOf(href).replace(/\s+/g, ' ')}.`,
        targets: targetsOf(valuesOf(project), valueAt(file, href)).filter(({ start }) => start !== ''),
      }))
  known.set(project, masks)
  return masks
}

/** A mask breaks when either end moves: the route that navigates, or the page that is shown under the other URL. */
export const checkMasks: Pass = (stage) => {
  const findings = sureMasksOf(stage.original).flatMap(({ place, message, targets }) => {
    const shown = stage.moves.filter(({ route }) => targets.some((target) => mayLeadTo(target, route)))
    const held = [...new Set([...movesReachingInOriginal(stage, place.file), ...shown])]
    return held.length > 0 ? hold(stage, held, 'masked-url', inOriginal(place), message) : []
  })
  return { findings }
}
