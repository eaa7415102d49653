import { useRouter } from 'next/router'

export default function Steps() {
  const { query } = useRouter()
  const { history } = globalThis
  const entry = { step: 3 }
  return (
    <p>
      <button onClick={() => history.pushState({ step: 2 }, '', '?step=2')}>{query.step}</button>
      <button onClick={() => history.pushState(entry, '', '?step=3')}>Third</button>
      <button onClick={() => history.replaceState(history.state, '', '?step=4')}>Fourth</button>
      <button onClick={() => history.replaceState(null, '', '#notes')}>Notes</button>
    </p>
  )
}
