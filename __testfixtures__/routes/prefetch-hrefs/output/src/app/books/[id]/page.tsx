'use client'

import { Box } from '@/ui/Box'
import Link from '@/lib/navigation/link-without-prefetch'

export default function Book() {
  return <Box as={Link} href="/account/close" />
}
