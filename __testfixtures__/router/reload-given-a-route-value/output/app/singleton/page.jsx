'use client'

export default function Singleton() {
  return (
    <>
      <button onClick={() => window.location.reload()}>Again</button>
      <button onClick={() => window.location.reload()}>Once more</button>
    </>
  )
}
