import { RouterContext } from 'next/dist/shared/lib/router-context.shared-runtime'
import { useContext } from 'react'

export default function Crumbs() {
  return <p>{useContext(RouterContext).asPath}</p>
}
