'use client'

import { useContext, useState } from 'react'
import { Member } from '../../../lib/member'

export default function Room({ id }: { id: string }) {
  const [guest] = useState(useContext(Member))
  return <h1>{`Room ${id} for ${guest}`}</h1>
}
