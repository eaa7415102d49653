'use client'

import { Indirect } from '../../components/layouts'

function IndirectPage() {
  return <h1>IndirectPage</h1>
}

export default function IndirectPageWithLayout() {
  return (
    <Indirect>
      <IndirectPage />
    </Indirect>
  )
}
