import type { NextPage } from 'next'
import type { ReactElement, ReactNode } from 'react'

export interface Recipe {
  slug: string
  formerly?: string
  title: string
  cook: string
  minutes: number
  diets: string[]
  /** For one serving. */
  grams: Record<string, number>
}

export interface Cook {
  name: string
  town: string
}

export type PageWithLayout<Props = object> = NextPage<Props> & {
  getLayout?: (page: ReactElement) => ReactNode
}
