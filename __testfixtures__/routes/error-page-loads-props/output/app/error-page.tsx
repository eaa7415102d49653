'use client'

import Link from 'next/link'

interface Props {
  apology: string
}

export default function Failed({ apology }: Props) {
  return <Link href="/">{apology}</Link>
}
