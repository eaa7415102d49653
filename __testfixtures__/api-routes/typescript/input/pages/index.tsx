import { usePathname } from 'next/navigation'
import type { Plant } from './api/plants/[id]'

export default function Home({ plant }: { plant?: Plant }) {
  const pathname = usePathname()
  return <p>{plant?.name ?? pathname.length}</p>
}
