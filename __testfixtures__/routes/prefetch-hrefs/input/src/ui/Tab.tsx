import NextLink, { type LinkProps } from 'next/link'

export function Tab({ href, prefetch }: Pick<LinkProps, 'href' | 'prefetch'>) {
  return <NextLink href={href} prefetch={prefetch} />
}
