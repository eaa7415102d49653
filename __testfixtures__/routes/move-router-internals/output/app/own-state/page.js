'use client'

export default function Step() {
  const next = () => history.pushState({ ...history.state, step: history.state.step + 1 }, '')
  return <button onClick={next}>Next</button>
}
