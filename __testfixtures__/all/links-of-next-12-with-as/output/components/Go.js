'use client'

import Link from '../lib/navigation/link'

export const Go = ({ to, shown }) => (
  <Link legacyBehavior href={to} as={shown} passHref>
    <a className="wide">Go</a>
  </Link>
)
