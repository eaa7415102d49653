import { cookies } from 'next/headers'
import { redirect } from 'next/navigation'

export default async function SignedIn({ children }: { children: React.ReactNode }) {
  if (!(await cookies()).has('user')) redirect('/')
  return children
}
