import { HOLE, textsOf } from '../../../lib/analysis/constants.js'
import type { Located } from '../../../lib/analysis/modules.js'
import { valueAt } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { placeAt } from '../../../lib/project/place.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { propertyValue } from '../../../lib/source/tree.js'
import { isFromHelper } from '../../shared/helpers/rewrite.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { seedingUse } from '../../shared/next/first-render.js'
import { mayLeadTo, targetsOf } from '../../shared/next/url-targets.js'
import { entriesOf, hold, sourcesMatching, type Move, type Pass } from '../pass.js'

const MAY_READ_SEARCH = /\buse(QueryValue|RouteQuery|SafeSearchParams)\b/
const MAY_HAVE_SEARCH = /\?[\w$-]+[={]|\bquery\b|\bwithQuery\b/

/** By each call of a hook, where its value becomes a first state. Many routes share a file, and a trail can be long. */
type Seeds = Map<Located['node'], Located | undefined>

/** Where a file puts the search, or a key of it, into a first state. A param is in the HTML, and so comes in time. */
function seedIn(project: Project, file: SourceFile, { route }: Move, seeds: Seeds): Located | undefined {
  const values = valuesOf(project)
  const isParam = (key: string): boolean => route.params.some(({ name }) => name === key)
  const calls = file
    .nodes('CallExpression')
    .filter(({ callee }) =>
      isFromHelper(project, file, callee, 'navigation/query', 'useQueryValue', 'useRouteQuery', 'useSafeSearchParams'),
    )
    .filter(({ arguments: [key] }) => !key || !textsOf(values, valueAt(file, key)).every(isParam))
  for (const node of calls) {
    if (!seeds.has(node)) seeds.set(node, seedingUse(values, { file, node }))
    if (seeds.get(node)) return seeds.get(node)
  }
  return undefined
}

/** The URLs with a search that a file spells out: '/help?topic=refund', or `{ pathname: '/help', query }`. */
function urlsWithSearchIn(project: Project, file: SourceFile): Located[] {
  const values = valuesOf(project)
  const texts = [...file.nodes('StringLiteral'), ...file.nodes('TemplateLiteral')].filter((node) =>
    textsOf(values, valueAt(file, node)).some(
      (text) => text.startsWith('/') && text.replaceAll(HOLE, '').includes('?'),
    ),
  )
  const objects = file
    .nodes('ObjectExpression')
    .filter((node) => propertyValue(node, 'pathname') && propertyValue(node, 'query'))
  const calls = file
    .nodes('CallExpression')
    .filter(({ callee }) => isFromHelper(project, file, callee, 'navigation/url', 'withQuery'))
  return [...texts, ...objects, ...calls].map((node) => ({ file, node }))
}

/**
 * A link gave a prerendered page its search in the first render. From a page that stays, that link now loads a
 * document, whose first render has none. It comes late, since it follows the hooks that the route ends up with.
 */
export const checkSearchSeeds: Pass = (stage) => {
  const { project, staying } = stage
  if (staying.length === 0) return {}
  const values = valuesOf(project)
  const seeds: Seeds = new Map()
  let urls: { url: Located; targets: ReturnType<typeof targetsOf> }[] | undefined
  const linkTo = ({ route }: Move): Located | undefined => {
    urls ??= sourcesMatching(
      project,
      project.reachedFrom(staying.flatMap(({ entries }) => entries)),
      MAY_HAVE_SEARCH,
    ).flatMap((file) => urlsWithSearchIn(project, file).map((url) => ({ url, targets: targetsOf(values, url) })))
    return urls.find(({ targets }) => targets.some((target) => target.start.length > 1 && mayLeadTo(target, route)))
      ?.url
  }
  const startsEmpty = ({ route, isPerRequest, waitsForBrowser }: Move): boolean =>
    route.kind === 'page' && (!isPerRequest || !!waitsForBrowser)
  const findings = stage.moves.filter(startsEmpty).flatMap((move) => {
    const link = linkTo(move)
    const readers = link ? sourcesMatching(project, project.reachedFrom(entriesOf(stage, move)), MAY_READ_SEARCH) : []
    const reader = readers.find((file) => seedIn(project, file, move, seeds))
    const seed = reader && seedIn(project, reader, move, seeds)
    if (!link || !seed) return []
    const from = placeAt(link)
    return hold(stage, [move], 'search-seeds-state', placeAt(seed), `${from.file} stays, and links here with a search.`)
  })
  return { findings }
}
