'use client'

export default function Home({ name }) {
  return <p>{name}</p>
}
