import NextLink from 'next/link'

const ITEMS = [
  { href: '/', label: 'Home' },
  { href: '/profile', label: 'Profile' },
]

export function Menu() {
  return ITEMS.map(({ href, label }) => (
    <NextLink key={href} href={href}>
      {label}
    </NextLink>
  ))
}
