import { SearchBox } from './search-box'

export default function Home() {
  return (
    <main>
      <h1>Home</h1>
      <SearchBox />
    </main>
  )
}
