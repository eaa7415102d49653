import { useParams } from 'next/navigation'
import { useQueryValue } from '../../lib/navigation/query'

const params = { size: 1 }

export default function Page({ id, hidden }: { id: number; hidden: boolean }) {
  const routeParams = useParams()
  const part = routeParams?.part
  const mode = useQueryValue('default')
  const idParam = routeParams?.id
  if (hidden) return null

  const report = () => {
    console.log({ part, mode, id: idParam }, id, params.size)
  }
  return <button onClick={report}>{part}</button>
}
