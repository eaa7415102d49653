'use client'

export default function Home() {
  return <button onClick={() => window.location.reload()}>Again</button>
}
