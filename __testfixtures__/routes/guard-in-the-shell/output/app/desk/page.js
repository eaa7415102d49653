'use client'

export default function Page() {
  return <h1>Desk</h1>
}
