import { usePathname } from 'next/navigation'
import type { Plant } from '../app/api/plants/[id]/route'

export default function Home({ plant }: { plant?: Plant }) {
  const pathname = usePathname() ?? ''
  return <p>{plant?.name ?? pathname.length}</p>
}
