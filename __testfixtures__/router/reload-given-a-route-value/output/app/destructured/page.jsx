'use client'

export default function Destructured() {
  return <button onClick={() => window.location.reload()}>Again</button>
}
