import { useShelf } from '../lib/stores'

export default function Shelf() {
  const { items } = useShelf()
  return <h1>{items.join()}</h1>
}
