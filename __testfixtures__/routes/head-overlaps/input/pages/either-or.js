import { useState } from 'react'
import Sheet from '../components/Sheet'

export default function EitherOr() {
  const [line, setLine] = useState()
  if (!line) return <Sheet title="Pick"><button onClick={() => setLine(9)}>Nine</button></Sheet>
  return line > 5 ? <Sheet title={line}>Night</Sheet> : <Sheet title="Day">Day</Sheet>
}
