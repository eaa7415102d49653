import { useState } from 'react'

export default function Crash() {
  const [isBroken, setIsBroken] = useState(false)
  if (isBroken) throw new Error('Broken')
  return <h1 onClick={() => setIsBroken(true)}>Crash</h1>
}

export function getServerSideProps({ query }) {
  if (query.server) throw new Error('Broken on the server')
  return { props: {} }
}
