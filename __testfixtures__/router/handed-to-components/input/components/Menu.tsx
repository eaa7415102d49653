import type { NextRouter } from 'next/router'

export default function Menu(props: { navigation: NextRouter }) {
  return <button disabled={props.navigation.pathname === '/'} onClick={() => void props.navigation.push('/')} />
}
