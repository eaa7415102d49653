'use client'

import Link from '../../../lib/navigation/link'
import { useRouteParams } from '../../../lib/navigation/params'

export default function Files() {
  const path = useRouteParams().path
  return <Link href="?all=1" shallow>{path}</Link>
}
