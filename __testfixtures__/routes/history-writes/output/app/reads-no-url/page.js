'use client'

export default function Tidy() {
  return <button onClick={() => window.history.replaceState(null, '', '/reads-no-url')}>Tidy</button>
}
