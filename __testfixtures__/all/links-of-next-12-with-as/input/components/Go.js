import Link from 'next/link'

export const Go = ({ to, shown }) => (
  <Link href={to} as={shown} passHref>
    <a className="wide">Go</a>
  </Link>
)
