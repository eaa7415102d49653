'use client'

import { LazyChart } from '../../components/lazy'

export default function Hover() {
  return (
    <div onMouseEnter={() => import('../../components/Chart')}>
      <LazyChart title="Sales" />
    </div>
  )
}
