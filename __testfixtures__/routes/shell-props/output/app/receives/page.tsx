'use client'

import { useGivenProps } from '../../lib/app-router/given-props'

export default function Greeting() {
  const { locale } = useGivenProps<{ locale: string }>()
  return <p>{locale}</p>
}
