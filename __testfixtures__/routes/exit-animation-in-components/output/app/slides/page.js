'use client'

export default function Slides() {
  return <h1>Slides</h1>
}
