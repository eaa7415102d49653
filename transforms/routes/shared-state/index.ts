import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Place, Route } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { inOriginal } from '../../../lib/run/places.js'
import { hold, type Pass, type Stage } from '../pass.js'
import { reactStatesOf } from './react-state.js'
import { storeStatesOf } from './stores.js'
import { tiesOf, type Tie, type User } from './ties.js'
import { readersOf } from './users.js'

interface Side {
  place: Place
  route: Route
}

const sidesOf = (users: User[]): Side[] =>
  users.flatMap(({ place, routes }) => routes.map((route) => ({ place, route })))

const describe = ({ place, route }: Side): string => `${route.id} (${place.file}:${place.line})`

function holdTogether(stage: Stage, tie: Tie): Finding[] {
  const [writers, readers] = [sidesOf(tie.writers), sidesOf(tie.readers)]
  const sides = [...writers, ...readers]
  // Once an earlier run has parted them, only moving the rest brings them together.
  if (sides.some(({ route }) => route.router === 'app')) return []
  const staying = new Set(stage.staying.map(({ id }) => id))
  const stays = ({ route }: Side): boolean => staying.has(route.id)
  for (const writer of writers) {
    const reader = readers.find((other) => stays(other) !== stays(writer))
    if (!reader) continue
    const moves = stage.moves.filter(({ route }) => sides.some((side) => side.route.id === route.id))
    const left = stays(writer) ? writer : reader
    const message = `This state is written on ${describe(writer)} and read on ${describe(reader)}, and ${left.route.id} stays.`
    return [hold(stage, moves, 'shared-state', inOriginal(tie.place), message)]
  }
  return []
}

/** A link between the routers loads a document, so routes that share what only memory holds move or stay together. */
export const checkSharedState: Pass = (stage) => ({
  findings: stage.staying.length > 0 ? tiesOf(stage.original).flatMap((tie) => holdTogether(stage, tie)) : [],
})

/** A link on the page for an unknown URL loads a document under `app/`, which loses what that page wrote to shared state. */
export const noteStateLostOn404: Pass = ({ original, moves }) => {
  const page = original.routes.find(({ id, router }) => id === '/404' && router === 'pages')
  if (!page || !moves.some(({ route }) => route.id === '/404')) return {}
  const canBeLeft = [...original.reachedFrom(page.entries)].some((path) =>
    original.importsOf(path).some(({ specifier }) => /^next\/(link|router)$/.test(specifier)),
  )
  if (!canBeLeft) return {}
  const state = [...reactStatesOf(original), ...storeStatesOf(original)].find(
    (candidate) =>
      (candidate.file.path === original.appFile || readersOf(original, candidate).length > 0) &&
      !candidate.isRestored?.(),
  )
  if (!state) return {}
  const message = 'This state starts afresh when a visitor leaves the 404 page of an unknown URL.'
  return { findings: [{ code: 'not-found-reloads', ...inOriginal(placeOf(state.file, state.node)), message }] }
}
