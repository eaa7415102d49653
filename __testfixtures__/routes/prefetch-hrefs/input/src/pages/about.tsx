import Link from 'next/link'
import { Anchor } from '@/ui'
import { Box } from '@/ui/Box'
import { Tab } from '@/ui/Tab'

export default function About() {
  return (
    <main>
      <Box as={Link} href="/" />
      <Anchor href="/account/close" />
      <Tab href="/account/close" />
    </main>
  )
}
