// The survey with made-up passes. The fixtures `routes/*-blockers*` show it with the real ones.
import { expect, test } from 'vitest'
import type { FindingCode } from '../lib/findings/catalogue.js'
import { projectFromFiles } from '../lib/project/load.js'
import { hold, type Pass } from '../transforms/routes/pass.js'
import { surveyRoutes } from '../transforms/routes/survey/index.js'

const PAGE = 'export default () => <p />\n'
const APP = 'export default ({ Component }) => <Component />\n'

function survey(passes: Pass[], heldIds = ['/a', '/b']) {
  const project = projectFromFiles({ 'pages/_app.js': APP, 'pages/a.js': PAGE, 'pages/b.js': PAGE })
  const context = {
    project,
    original: project,
    selected: new Set<string>(),
    routeFilters: [],
    soFar: () => ({ origins: new Map(), routes: [] }),
    frozen: new Set<string>(),
  }
  const held = project.routes.filter(({ id }) => heldIds.includes(id))
  const { holds, unchecked } = surveyRoutes(context, held, [], passes)
  return { found: holds.map(({ code, routes = [] }) => [code, ...routes].join(' ')), unchecked: [...unchecked] }
}

const holding =
  (code: FindingCode, ...ids: string[]): Pass =>
  (stage) => {
    const moves = stage.moves.filter(({ route }) => ids.includes(route.id))
    return { findings: [hold(stage, moves, code, { file: 'pages/a.js', line: 1 }, 'It is held.')] }
  }

const throwingOn =
  (id: string): Pass =>
  ({ moves }) => {
    if (moves.some(({ route }) => route.id === id)) throw new Error('unexpected input')
    return {}
  }

test('no pass runs when no route is held', () => {
  let runs = 0
  survey([() => (runs++, {})], [])
  expect(runs).toBe(0)
})

test('a finding that may follow from undone work is left out, for that route only', () => {
  expect(survey([holding('unsplittable-page', '/a'), holding('client-code-on-server', '/a', '/b')])).toEqual({
    found: ['unsplittable-page /a', 'client-code-on-server /b'],
    unchecked: ['/a'],
  })
})

test('a pass that throws on undone work ends the survey of that route, with no finding', () => {
  expect(survey([holding('unsplittable-page', '/a'), throwingOn('/a'), holding('next-data', '/a', '/b')])).toEqual({
    found: ['unsplittable-page /a', 'next-data /b'],
    unchecked: ['/a'],
  })
})

test('a pass that throws for another reason ends it for all', () => {
  expect(survey([throwingOn('/b'), holding('next-data', '/a')])).toEqual({ found: [], unchecked: ['/a', '/b'] })
})

test('a pass that refuses even the stand-in is not tried a third time', () => {
  let runs = 0
  const { found } = survey([(stage) => (runs++, holding('app-shape', '/a', '/b')(stage)), holding('next-data', '/b')])
  expect(runs).toBe(2)
  expect(found).toContain('next-data /b')
})
