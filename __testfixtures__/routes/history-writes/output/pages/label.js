import { useQueryValue } from '../lib/navigation/query'

export default function Label() {
  const text = useQueryValue('text')
  return <button onClick={() => window.history.pushState('label', '', '/label')}>{text}</button>
}
