import { useState } from 'react'
import { Nav } from '../../components/Nav'

export async function getServerSideProps() {
  await new Promise((done) => setTimeout(done, 150))
  return { props: { stamp: String(Math.random()) } }
}

export default function Data({ stamp }) {
  const [first] = useState(stamp)
  return <main><Nav /><h1>Data</h1><output data-first={first}>{stamp}</output></main>
}
