/** @jsxImportSource react */
import { Summary } from '../components/Summary'

export default function Home() {
  return <Summary plots={[]} />
}
