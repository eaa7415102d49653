import { useRouter } from 'next/router'

export default function Home() {
  const router = useRouter()
  const { from } = router.query
  const signIn = () => router.push({ pathname: '/find', query: { next: router.asPath } })
  return <button onClick={signIn}>{from ? `Welcome from ${from}` : 'Welcome'}</button>
}
