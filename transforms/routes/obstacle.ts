import type { Finding } from '../../lib/findings/catalogue.js'
import { attempt, Obstacle } from '../shared/next/obstacle.js'
import { obstaclesIn } from '../shared/next/several-obstacles.js'
import { hold, type Move, type Pass, type Stage } from './pass.js'

/** The finding by which an obstacle holds these moves back. */
export const holdFor = (stage: Stage, moves: readonly Move[], { code, place, message }: Obstacle): Finding =>
  hold(stage, moves, code, place, message)

/** The same for work that uses `checkEach`, and so may meet several obstacles. */
export const holdsFor = (stage: Stage, moves: readonly Move[], thrown: Obstacle): Finding[] =>
  obstaclesIn(thrown).map((obstacle) => holdFor(stage, moves, obstacle))

/** A pass in which an obstacle holds back every route. */
export const holdingAll =
  (pass: Pass): Pass =>
  (stage) => {
    const result = attempt(() => pass(stage))
    return result instanceof Obstacle ? { findings: holdsFor(stage, stage.moves, result) } : result
  }
