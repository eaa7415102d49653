import type { ReactNode } from 'react'

export default function SectionLayout({ children }: { children: ReactNode }) {
  return <section>{children}</section>
}
