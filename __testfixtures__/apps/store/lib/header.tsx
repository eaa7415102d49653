import Link from 'next/link'
import { useDispatch, useSelector } from 'react-redux'
import { useSeen, type State } from './store'

export function Header() {
  const dispatch = useDispatch()
  const counts = useSelector(({ clicks, hydrations }: State) => `${clicks} clicks, ${hydrations} hydrations`)
  return (
    <header>
      <h2>{`Header has ${useSeen()}`}</h2>
      <button onClick={() => dispatch({ type: 'click' })}>{counts}</button>
      <Link href="/?name=ash">Ash</Link>
      <Link href="/?name=elm">Elm</Link>
      <Link href="/shelf/top">Shelf</Link>
      <Link href="/cached?name=fir">Fir</Link>
      <Link href="/about">About</Link>
    </header>
  )
}
