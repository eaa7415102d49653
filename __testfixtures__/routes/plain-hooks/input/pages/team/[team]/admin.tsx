import { useRouter } from 'next/router'

export default function Admin() {
  const { isReady, query, pathname, push } = useRouter()
  const open = (team: string) => push({ pathname, query: { ...query, team } })
  return isReady ? <h1 onClick={() => open('other')}>{query.team}</h1> : <p>Loading</p>
}
