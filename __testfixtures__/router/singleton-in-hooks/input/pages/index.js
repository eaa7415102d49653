import Router from 'next/router'
import { useShortcut } from 'shortcuts'

export default function Home() {
  useShortcut(() => {
    Router.push('/search')
  }, ['ctrl+k'])
  return <p>Home</p>
}
