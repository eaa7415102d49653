import { usePicks } from '../lib/picks'

export default function Picks() {
  return <h1>{usePicks().length}</h1>
}
