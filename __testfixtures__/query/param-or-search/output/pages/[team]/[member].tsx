import { useParams } from 'next/navigation'
import { useQueryValue } from '../../lib/navigation/query'

export default function Member() {
  const params = useParams()
  const team = params?.team
  const name = params?.member
  const tab = useQueryValue('tab') ?? 'about'
  return <h1>{[team, name, tab].join()}</h1>
}
