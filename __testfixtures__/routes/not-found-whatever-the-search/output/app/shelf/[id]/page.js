import { notFound } from 'next/navigation'
import { requestCookies } from '../../../lib/app-router/parse-cookies'

async function loadProps({ params, searchParams }) {
  const id = decodeURIComponent((await params).id)
  const { sort = 'name' } = await searchParams
  const user = (await requestCookies()).user
  if (!user) throw new Error('Signed out')
  const shelf = await Promise.resolve(id === '1' && { id })
  return shelf ? { shelf, sort: String(sort) } : notFound()
}

export default async function Shelf(props) {
  const { shelf, sort } = await loadProps(props)

  return <h1>Shelf {shelf.id} by {sort}</h1>
}
