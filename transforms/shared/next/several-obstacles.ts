import { attempt, Obstacle } from './obstacle.js'

/** Obstacles that were met in one go. To a caller that asks for only one, it is the first. */
class SeveralObstacles extends Obstacle {
  constructor(readonly all: readonly [Obstacle, ...Obstacle[]]) {
    super(all[0].code, all[0].place, all[0].message)
  }
}

export const obstaclesIn = (thrown: Obstacle): readonly Obstacle[] =>
  thrown instanceof SeveralObstacles ? thrown.all : [thrown]

/** Runs checks that do not depend on each other. If any throws an `Obstacle`, it throws one that holds them all. */
export function checkEach(checks: readonly (() => unknown)[]): void {
  const [first, ...others] = checks
    .map((check) => attempt(check))
    .flatMap((result) => (result instanceof Obstacle ? obstaclesIn(result) : []))
  if (first) throw new SeveralObstacles([first, ...others])
}
