'use client'

import Link from 'next/link'
import { useRouter } from 'next/navigation'
import { useEffect, useState } from 'react'
import { useAsPath } from '../../lib/navigation/query'
import { formatUrl } from '../../lib/navigation/url'
export default function Tabs() {
  const router = useRouter()
  const asPath = useAsPath()
  const [tab, setTab] = useState('')
  useEffect(() => setTab(asPath.split('#')[1] ?? 'one'), [asPath])
  return <div><h1>Tab {tab}</h1><Link id="two" href="#two">two</Link><button id="three" onClick={() => router.push(formatUrl({ hash: 'three' }))}>3</button><a id="four" href="#four">4</a></div>
}
