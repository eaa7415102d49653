import { useContext } from 'react'
import Wishes from '../state/context'

export default function List() {
  return useContext(Wishes).list.map((wish) => <p key={wish}>{wish}</p>)
}
