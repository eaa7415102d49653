'use client'

import { useAppProps } from '../lib/app-router/app-props-context'

function InnerProviders({ children, user }) {
  return (
    <>
      <header>{user}</header>
      {children}
    </>
  )
}

// Wraps every page, in the place of pages/_app.
export default function Providers(props) {
  const appProps = useAppProps()
  return <InnerProviders {...appProps} {...props} />
}
