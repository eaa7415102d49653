import { useSearchParams } from 'next/navigation'
import { useEffect } from 'react'

export default function Old() {
  const search = useSearchParams()
  useEffect(() => console.log(search.get('q')), [search])
  return null
}
