'use client'

export default function Home() {
  return <button onClick={() => (history.state.idx ? history.back() : location.assign('/about'))}>Back</button>
}
