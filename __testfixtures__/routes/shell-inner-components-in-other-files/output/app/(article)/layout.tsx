import type { ReactNode } from 'react'

export default function ArticleLayout({ children }: { children: ReactNode }) {
  return <article>{children}</article>
}
