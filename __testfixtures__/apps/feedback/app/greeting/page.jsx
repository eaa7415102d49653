import { cookies } from 'next/headers'

export default async function Greeting() {
  const name = (await cookies()).get('name')?.value ?? 'sailor'
  return <h1>Ahoy, {name}</h1>
}
