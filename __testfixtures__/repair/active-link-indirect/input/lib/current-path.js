import { headers } from 'next/headers'

export async function currentPath() {
  const list = await headers()
  return list.get('next-url') || '/'
}
