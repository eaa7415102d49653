import Link from 'next/link'
import { Box } from '@/ui/Box'

export default function Book() {
  return <Box as={Link} href="/account/close" />
}
