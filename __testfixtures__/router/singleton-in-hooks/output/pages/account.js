import { useEffect } from 'react'
import { Router } from '../lib/navigation/router'

export default function Account({ user }) {
  function leave() {
    Router.push('/')
  }
  useEffect(() => {
    if (!user) leave()
  }, [user])
  return <p>Account</p>
}
