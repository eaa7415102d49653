import Link from 'next/link'
import { useEffect } from 'react'
import styles from './bar.module.css'

const PATHS = ['/', '/blog', '/blog/one', '/blog/two', '/account', '/orders', '/login', '/vault', '/offer']

export function Bar() {
  useEffect(() => {
    window.lastViewed = location.pathname
  })
  return (
    <nav id="bar" className={`${styles.bar} tone late`}>
      {PATHS.map((path) => (
        <Link key={path} href={path} prefetch={false}>
          {path}
        </Link>
      ))}
    </nav>
  )
}
