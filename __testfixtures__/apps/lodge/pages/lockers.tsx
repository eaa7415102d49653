import { useContext, useState } from 'react'
import { Member } from '../lib/member'

export default function Lockers() {
  const [owner] = useState(useContext(Member))
  return <h1>{`Locker of ${owner}`}</h1>
}
