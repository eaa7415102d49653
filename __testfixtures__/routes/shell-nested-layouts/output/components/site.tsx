'use client'

import type { ReactElement, ReactNode } from 'react'

export function Site({ children }: { children: ReactNode }) {
  return <main>{children}</main>
}

export function Tabs({ title, children }: { title: string; children: ReactElement }) {
  return <section title={title}>{children}</section>
}

export const Paper = ({ children }: { children: ReactNode }) => <article>{children}</article>

export const inSite = (page: ReactElement) => <Site>{page}</Site>
export const onPaper = (page: ReactElement) => <Paper>{page}</Paper>
