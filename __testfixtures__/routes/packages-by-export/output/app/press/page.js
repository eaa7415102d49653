'use client'

import { event } from 'nextjs-google-analytics'

export default function Page() {
  return <button onClick={() => event('press')} />
}
