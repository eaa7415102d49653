import type { Project, Route } from '../../../lib/project/model.js'
import { isWritten, keyName } from '../../../lib/source/tree.js'
import { Values, type Value } from './values.js'

const STATUS_KEYS = ['redirect', 'notFound']

function hasStatus(values: Values, result: Value): boolean {
  if (result.node.type !== 'ObjectExpression') return true
  const isAddedLater = result.file
    .nodes('MemberExpression')
    .some((member) => isWritten(member) && STATUS_KEYS.includes(keyName(member) ?? ''))
  return isAddedLater || STATUS_KEYS.some((key) => values.member(result, key).length > 0)
}

/** Whether the data function of a page under `pages/` can answer with a redirect or a 404. One that cannot be read can. */
export function mayRedirectOrMiss(project: Project, { file, data }: Route): boolean {
  if (data !== 'getServerSideProps' && data !== 'getStaticProps') return false
  const values = new Values(project)
  const functions = values.ofExport(file, data)
  return (
    functions.length === 0 || functions.flatMap((fn) => values.results(fn)).some((result) => hasStatus(values, result))
  )
}
