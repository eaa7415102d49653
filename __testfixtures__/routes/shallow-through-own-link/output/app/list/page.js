import Link from '../../components/Link'

export const dynamic = 'force-dynamic'

export default function List() {
  const at = Date.now()

  return (
    <Link shallow href="/list?tab=2">
      {at}
    </Link>
  )
}
