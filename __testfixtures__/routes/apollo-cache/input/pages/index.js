import { gql, useQuery } from '@apollo/client'
import { createClient } from '../lib/apollo'

const GREETING = gql`
  query {
    greeting
  }
`

export default function Home() {
  const { data } = useQuery(GREETING)
  return <h1>{data?.greeting}</h1>
}

export async function getServerSideProps() {
  const client = createClient()
  await client.query({ query: GREETING })
  return { props: { cache: client.extract() } }
}
