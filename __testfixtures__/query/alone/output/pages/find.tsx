import { useQueryValue } from '../lib/navigation/query'

export default function Find() {
  const q = useQueryValue('q')
  return <p>{q}</p>
}
