import { useQueryValue } from '../lib/navigation/query'

export default function Profile() {
  return <p>{useQueryValue('name')}</p>
}
