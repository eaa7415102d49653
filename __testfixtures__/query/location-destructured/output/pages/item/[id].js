import { useEffect } from 'react'
import { useParams, usePathname, useSearchParams } from 'next/navigation'

export default function Item() {
  const id = useParams()?.id
  const pathname = usePathname()
  const searchParams = useSearchParams()
  useEffect(() => {
    const { search } = window.location
    console.log('view', id, search)
  }, [id, pathname, searchParams])
  return <p>Item</p>
}
