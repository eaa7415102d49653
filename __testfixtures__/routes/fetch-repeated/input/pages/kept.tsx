import { bound, client, options } from '../lib/client'

export async function getServerSideProps() {
  await options.fetch('https://api.example/cart', { method: 'POST' })
  return { props: { text: (await client.read()) + (await bound.read()) } }
}

export default function Kept({ text }: { text: string }) {
  return <h1>{text}</h1>
}
