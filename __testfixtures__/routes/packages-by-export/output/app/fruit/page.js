import { unstable_serialize } from 'swr'
import Fruit from './fruit'

export default function Page() {
  return <Fruit fallback={{ [unstable_serialize(['fruit', 1])]: 'quince' }} />
}
