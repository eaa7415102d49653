'use client'

import type { ReactNode } from 'react'
import { onPaper } from '../../components/site'

export default function OnPaperLayout({ children }: { children: ReactNode }) {
  return onPaper(<>{children}</>)
}
