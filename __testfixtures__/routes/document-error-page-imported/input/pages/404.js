import { useContext } from 'react'
import { Theme } from '../components/theme'

export default function NotFound() {
  return <h1 className={useContext(Theme).name}>No such page</h1>
}
