import { useState } from 'react'
import { Seo } from '../../components/Seo'

export default function Late() {
  const [boat, setBoat] = useState('')
  if (!boat) return <button onClick={() => setBoat('Petrel')}>Load</button>
  return (
    <>
      <Seo title={boat} description={`All about ${boat}`} />
      <button onClick={() => setBoat('')}>Unload</button>
    </>
  )
}
