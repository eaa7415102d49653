import { useRouter } from 'next/router'
import { useEffect } from 'react'

export default function Login({ user }) {
  const { push } = useRouter()
  useEffect(() => {
    if (user) push('/')
  }, [user, push])
  return null
}
