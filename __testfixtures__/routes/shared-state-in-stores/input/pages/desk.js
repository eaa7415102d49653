import { useSetAtom } from 'jotai'
import { useDispatch } from 'react-redux'
import { pick } from '../lib/picks'
import { size, useSaved, useShelf, vote } from '../lib/stores'

export function getServerSideProps({ res }) {
  res.setHeader('Set-Cookie', `seen=${Date.now()}`)
  return { props: {} }
}

export default function Desk() {
  const add = useShelf((state) => state.add)
  const { save } = useSaved()
  const setSize = useSetAtom(size)
  const dispatch = useDispatch()
  function changeAll() {
    add('tea')
    save('tea')
    setSize(2)
    dispatch(vote())
    pick('tea')
  }
  return <button onClick={changeAll}>Change</button>
}
