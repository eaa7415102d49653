'use client'

import { useSafeSearchParams } from '../../lib/navigation/query'

export default function Steps() {
  const step = useSafeSearchParams().get('step')
  const { history } = globalThis
  const entry = { step: 3 }
  return (
    <p>
      <button onClick={() => history.pushState({ ...window.history.state, step: 2 }, '', '?step=2')}>{step}</button>
      <button onClick={() => history.pushState({ ...window.history.state, ...entry }, '', '?step=3')}>Third</button>
      <button onClick={() => history.replaceState(history.state, '', '?step=4')}>Fourth</button>
      <button onClick={() => history.replaceState(null, '', '#notes')}>Notes</button>
    </p>
  )
}
