import { present, type Value } from '../../../lib/analysis/value.js'
import type { Project, Route } from '../../../lib/project/model.js'
import { dataValuesOf, isObjectLiteral } from './data-values.js'
import { findLooseAssignment, resultsOf } from './results.js'

/** Whether a result of the data function of a page under `pages/` can have one of the keys. One that cannot be read can. */
function mayReturn(project: Project, { file, data }: Route, ...keys: string[]): boolean {
  if (data !== 'getServerSideProps' && data !== 'getStaticProps') return false
  const values = dataValuesOf(project)
  const functions = present(values.ofExport(file, data))
  const mayHave = (result: Value, key: string): boolean =>
    present(values.member(result, key)).length > 0 || !!findLooseAssignment(values, result, key)
  return (
    functions.length === 0 ||
    resultsOf(values, functions).some((result) => !isObjectLiteral(result) || keys.some((key) => mayHave(result, key)))
  )
}

/** Whether the page can answer with a redirect or a 404. */
export const mayRedirectOrMiss = (project: Project, route: Route): boolean =>
  mayReturn(project, route, 'redirect', 'notFound')

export const mayBeNotFound = (project: Project, route: Route): boolean => mayReturn(project, route, 'notFound')

export const mayRedirect = (project: Project, route: Route): boolean => mayReturn(project, route, 'redirect')
