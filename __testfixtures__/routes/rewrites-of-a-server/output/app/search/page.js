import Search from './search'

export const dynamic = 'force-dynamic'

export default function Page() {
  return <Search />
}
