import type { GetServerSideProps } from 'next'
import Link from 'next/link'
import { useRouter } from 'next/router'

export const getServerSideProps: GetServerSideProps = async ({ req }) => {
  if (req.cookies.next) return { redirect: { destination: req.cookies.next, permanent: false } }
  return { props: { last: req.cookies.last ?? '/' } }
}

export default function Home({ last }: { last: string }) {
  const router = useRouter()
  return (
    <nav>
      <button onClick={() => router.push(last)}>Resume</button>
      <Link href={{ pathname: '/notes/[id]', query: { id: last } }}>Note</Link>
    </nav>
  )
}
