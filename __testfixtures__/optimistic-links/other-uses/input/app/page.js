import { Nav } from '../components/nav'

export default function Page() {
  return <Nav />
}
