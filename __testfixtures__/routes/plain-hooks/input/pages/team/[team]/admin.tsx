import { useRouter } from 'next/router'

export default function Admin() {
  const { isReady, query } = useRouter()
  return isReady ? <h1>{query.team}</h1> : <p>Loading</p>
}
