import { kv } from '@vercel/kv'

export async function getStaticProps() {
  return { props: { visits: await kv.get('visits') } }
}

export default function Home({ visits }) {
  return <h1>{visits}</h1>
}
