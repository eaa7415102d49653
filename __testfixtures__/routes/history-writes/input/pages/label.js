import { useRouter } from 'next/router'

export default function Label() {
  const { query } = useRouter()
  return <button onClick={() => window.history.pushState('label', '', '/label')}>{query.text}</button>
}
