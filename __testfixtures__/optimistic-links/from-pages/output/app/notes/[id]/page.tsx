import { Nav } from '../../../components/nav'

export const dynamic = 'force-dynamic'

export default function Note() {
  return <Nav />
}
