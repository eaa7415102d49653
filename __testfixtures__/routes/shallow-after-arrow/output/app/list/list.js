'use client'

import Tab from '../../components/Tab'

export default function List({ at }) {
  return (
    <main>
      <p>{at}</p>
      <Tab href="/list?tab=2" onClick={() => console.log('tab')} shallow>
        Second
      </Tab>
    </main>
  )
}
