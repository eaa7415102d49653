import { useRouter } from 'next/router'

export default function Member() {
  const {
    query: { team, member: name, tab = 'about' },
  } = useRouter()
  return <h1>{[team, name, tab].join()}</h1>
}
