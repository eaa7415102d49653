import type { ReactNode } from 'react'

interface FrameProps {
  children: ReactNode
}

export default function Frame({ children }: FrameProps) {
  return (
    <div>
      <main>{children}</main>
    </div>
  )
}
