import { useEffect } from 'react'
import { useRouter } from 'next/router'

export default function Part() {
  const router = useRouter()

  // These three read the search, so they still run when it changes.
  useEffect(() => {
    console.log('view', router.query.id, window.location.search)
  }, [router])

  useEffect(() => {
    const address = document.location
    console.log('view', router.query.id, address['search'])
  }, [router])

  const filter = () => {
    const { href } = globalThis.location
    return new URL(href).searchParams.get('filter')
  }
  useEffect(() => {
    console.log('view', router.query.id, filter())
  }, [router])

  // This `location` is no address.
  useEffect(() => {
    const location = { search: 'shelf' }
    console.log('view', router.query.id, location.search)
  }, [router])

  // A statement puts the second key into the label.
  let label = 'part'
  if (router.query.size) label += router.query.size
  useEffect(() => {
    console.log('view', router.query.id, label)
  }, [router.query])

  return <p>Part</p>
}
