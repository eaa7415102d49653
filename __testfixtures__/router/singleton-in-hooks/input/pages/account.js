import Router from 'next/router'
import { useEffect } from 'react'

export default function Account({ user }) {
  function leave() {
    Router.push('/')
  }
  useEffect(() => {
    if (!user) leave()
  }, [user])
  return <p>Account</p>
}
