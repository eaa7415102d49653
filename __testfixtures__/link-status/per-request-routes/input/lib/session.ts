import { cookies } from 'next/headers'

export const GUEST = 'guest'

export async function userName() {
  return (await cookies()).get('user')?.value ?? GUEST
}
