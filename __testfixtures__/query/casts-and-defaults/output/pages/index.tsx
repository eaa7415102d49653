import { useQueryValue, useRouteQuery } from '../lib/navigation/query'

type Filters = { sort?: string; page?: string }

export default function Home({ wide }: { wide: boolean }) {
  const { sort = 'new', ...rest } = useRouteQuery() as Filters
  // Set by the mailing.
  const token = useQueryValue('token') as string
  const view = (useQueryValue('view') as 'grid' | 'list' | undefined) ?? (wide ? 'grid' : 'list')
  let page = useQueryValue('page') ?? '1'
  let count = 0
  page = String(page + count++)
  const tag = useQueryValue('tag')
  return <p>{[sort, rest.page, token.length, view, page, tag === undefined].join()}</p>
}
