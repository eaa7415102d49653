import { useRouter } from 'next/router'

export default function Home() {
  const router = useRouter()
  const { pathname, query, asPath } = router
  return (
    <main>
      <h1>Home</h1>
      <button onClick={() => router.replace({ pathname, query }, asPath)}>Again</button>
    </main>
  )
}
