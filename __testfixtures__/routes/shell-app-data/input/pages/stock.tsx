import { client } from '../lib/client'

export async function getServerSideProps() {
  return { props: { banner: 'Sale', stock: await client.get('/stock') } }
}

export default function Stock({ stock }: { stock: string }) {
  return <h1>{stock}</h1>
}
