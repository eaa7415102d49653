import { usePathname, useSearchParams } from 'next/navigation'

export default function Home() {
  const pathname = usePathname()
  const search = useSearchParams()
  return <p>{pathname.length + search.size}</p>
}
