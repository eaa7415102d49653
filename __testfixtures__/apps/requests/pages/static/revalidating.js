import { count } from '../../lib/counter'

export async function getStaticProps() {
  return { props: { text: await count('revalidating', { cache: 'force-cache' }) }, revalidate: 1 }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
