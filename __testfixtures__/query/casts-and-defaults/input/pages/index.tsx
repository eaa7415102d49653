import { useRouter } from 'next/router'

type Filters = { sort?: string; page?: string }

export default function Home({ wide }: { wide: boolean }) {
  const router = useRouter()
  const { sort = 'new', ...rest } = router.query as Filters
  const {
    // Set by the mailing.
    token,
    view = wide ? 'grid' : 'list',
  } = router.query as { token: string; view?: 'grid' | 'list' }
  let { page = '1' } = router.query,
    count = 0
  page = String(page + count++)
  const tag = router.query['tag']
  return <p>{[sort, rest.page, token.length, view, page, tag === undefined].join()}</p>
}
