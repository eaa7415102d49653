import Link from 'next/link'

export default function Home() {
  return (
    <main>
      <Link href="/about">About</Link>
      <Link href="/members/list" prefetch={false}>Members</Link>
      <Link href="/members/account" prefetch={false}>Account</Link>
    </main>
  )
}
