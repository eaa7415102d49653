import { useRouter } from 'next/router'
import { useEffect } from 'react'

export function Nav() {
  const router = useRouter()
  useEffect(() => {
    window.go = async (url) => [await router.push(String(url)), document.querySelector('main').innerText]
    window.isHydrated = true
  })
  return null
}
