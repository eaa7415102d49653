import { Renamed } from '../components/layouts'

export default function RenamedPage() {
  return <h1>RenamedPage</h1>
}

RenamedPage.Layout = Renamed
