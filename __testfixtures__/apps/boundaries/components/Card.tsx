import { useEffect, type ReactNode } from 'react'
import { Counter } from './Counter'

export function Card({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section>
      <h1>{title}</h1>
      {children}
      <Counter start={1} />
    </section>
  )
}
