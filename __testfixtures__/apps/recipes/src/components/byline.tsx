import { useRouter } from 'next/router'

/** Shown on a cook's page, and on a search that is narrowed to one cook. */
export function Byline({ hidden = false }: { hidden?: boolean }) {
  const router = useRouter()
  if (hidden) return null

  const id = router.query.id
  return <p id="byline">{id === undefined ? 'From all cooks' : `From cook no. ${id}`}</p>
}
