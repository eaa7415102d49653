import { Suspense } from 'react'
import { SearchBox } from './search-box'

export default function Home() {
  return (
    <main>
      <h1>Home</h1>
      <Suspense>
        <SearchBox />
      </Suspense>
    </main>
  )
}
