import type { GetStaticProps } from 'next'
import Link from 'next/link'
import { loadText } from '../lib/texts'

interface Props {
  apology: string
}

export const getStaticProps: GetStaticProps<Props> = async () => ({ props: { apology: await loadText('apology') } })

export default function Failed({ apology }: Props) {
  return <Link href="/">{apology}</Link>
}
