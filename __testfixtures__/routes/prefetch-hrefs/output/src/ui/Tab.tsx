import { type LinkProps } from 'next/link'
import NextLink from '@/lib/navigation/link-without-prefetch'

export function Tab({ href, prefetch }: Pick<LinkProps, 'href' | 'prefetch'>) {
  return <NextLink href={href} prefetch={prefetch} />
}
