'use client'

import { Plain } from '../../components/layouts'

export default function PlainLayout({ children }) {
  return <Plain>{children}</Plain>
}
