import { useRouter } from 'next/router'

export const getServerSideProps = ({ query }) => ({ props: { count: Object.keys(query).length } })

export default function Find({ count }) {
  const router = useRouter()
  const { q, tag = [] } = router.query
  if (!router.isReady) return null
  return (
    <main>
      <h1>{`${q}: ${[tag].flat().join('+')} (${count})`}</h1>
      <button onClick={() => router.push({ pathname: '/find', query: { q: 'a b', tag: ['x', 'y'] } })}>Refine</button>
    </main>
  )
}
