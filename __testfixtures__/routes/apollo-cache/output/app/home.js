'use client'

import { useQuery } from '@apollo/client'
import { GREETING } from './shared'

export default function Home() {
  const { data } = useQuery(GREETING)
  return <h1>{data?.greeting}</h1>
}
