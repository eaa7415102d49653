import { useEffect } from 'react'
import { useParams, usePathname, useSearchParams } from 'next/navigation'
import { useQueryValue } from '../../lib/navigation/query'

export default function Part() {
  const id = useParams()?.id
  const size = useQueryValue('size')
  const pathname = usePathname()
  const searchParams = useSearchParams()

  // These three read the search, so they still run when it changes.
  useEffect(() => {
    console.log('view', id, window.location.search)
  }, [id, pathname, searchParams])

  useEffect(() => {
    const address = document.location
    console.log('view', id, address['search'])
  }, [id, pathname, searchParams])

  const filter = () => {
    const { href } = globalThis.location
    return new URL(href).searchParams.get('filter')
  }
  useEffect(() => {
    console.log('view', id, filter())
  }, [id, pathname, searchParams])

  // This `location` is no address.
  useEffect(() => {
    const location = { search: 'shelf' }
    console.log('view', id, location.search)
  }, [id])

  // A statement puts the second key into the label.
  let label = 'part'
  if (size) label += size
  useEffect(() => {
    console.log('view', id, label)
  }, [size, id])

  return <p>Part</p>
}
