import { placeOf } from '../../lib/project/place.js'
import type { Effect } from '../shared/effects/effect.js'
import { Obstacle } from '../shared/next/obstacle.js'

/** Leaves an effect as it is, with a notice that gives the reason. */
export function refuse({ file, hook }: Effect, reason: string): never {
  throw new Obstacle('abort-skipped', placeOf(file, hook), `This effect is left without an AbortController: ${reason}.`)
}
