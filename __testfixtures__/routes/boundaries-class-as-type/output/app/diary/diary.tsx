'use client'

import { useState } from 'react'
import type { Entry } from './data'

export default function Diary({ entry }: { entry: Entry }) {
  const [day] = useState(entry.day)
  return <p>{day}</p>
}
