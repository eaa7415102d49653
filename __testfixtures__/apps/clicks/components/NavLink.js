import Link from 'next/link'

export default function NavLink({ to, ...rest }) {
  return <Link href={to} {...rest} />
}
