import { useRouter } from 'next/router'

export default function Note() {
  const { query, isReady } = useRouter()
  return <h1>{isReady ? `Note ${query.note} at ${window.location.hostname}` : 'Loading'}</h1>
}
