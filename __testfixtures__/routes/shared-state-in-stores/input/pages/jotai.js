import { useAtomValue } from 'jotai'
import { doubled } from '../lib/stores'

export default function Size() {
  return <h1>{useAtomValue(doubled)}</h1>
}
