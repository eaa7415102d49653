'use client'

export default function Broken() {
  return <p>Broken</p>
}
