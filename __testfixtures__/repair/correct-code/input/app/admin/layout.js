import { headers } from 'next/headers'
import { redirect } from 'next/navigation'

export default async function AdminLayout({ children }) {
  const list = await headers()
  const path = list.get('x-pathname')
  if (!list.get('x-user')) redirect(`/?from=${path}`)
  return children
}
