import type { Finding } from '../../lib/findings/catalogue.js'
import { attempt, Obstacle } from '../shared/next/obstacle.js'
import { hold, type Move, type Pass, type Stage } from './pass.js'

/** The finding by which an obstacle holds these moves back. */
export const holdFor = (stage: Stage, moves: readonly Move[], { code, place, message }: Obstacle): Finding =>
  hold(stage, moves, code, place, message)

/** A pass in which an obstacle holds back every route. */
export const holdingAll =
  (pass: Pass): Pass =>
  (stage) => {
    const result = attempt(() => pass(stage))
    return result instanceof Obstacle ? { findings: [holdFor(stage, stage.moves, result)] } : result
  }
