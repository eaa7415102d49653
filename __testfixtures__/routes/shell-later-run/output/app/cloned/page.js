'use client'

import { cloneElement } from 'react'

function Cloned({ plan }) {
  return <p>{plan}</p>
}

Cloned.plan = 'free'

export default function ClonedWithLayout() {
  return cloneElement(<Cloned />, { plan: 'free' })
}
