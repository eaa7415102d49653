'use client'

import Link from 'next/link'
import { usePageViews } from 'nextjs-google-analytics'

export default function Home() {
  usePageViews({ ignoreHashChange: true })
  return <Link href="/old">Old</Link>
}
