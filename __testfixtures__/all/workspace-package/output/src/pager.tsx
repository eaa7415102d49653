import { useRouter } from 'next/navigation'
import { useAsPath, useQueryValue } from './lib/navigation/query'

export function Pager() {
  const router = useRouter()
  const asPath = useAsPath()
  const page = useQueryValue('page')
  return <button onClick={() => void router.push(`/list?page=${Number(page) + 1}`)}>{asPath}</button>
}
