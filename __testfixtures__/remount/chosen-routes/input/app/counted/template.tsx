import { Children } from 'react'

export default function Template({ children }: { children: React.ReactNode }) {
  return <section>{Children.toArray(children)}</section>
}
