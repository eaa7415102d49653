'use client'

import { Renamed } from '../../components/layouts'

function RenamedPage() {
  return <h1>RenamedPage</h1>
}

export default function RenamedPageWithLayout() {
  return (
    <Renamed>
      <RenamedPage />
    </Renamed>
  )
}
