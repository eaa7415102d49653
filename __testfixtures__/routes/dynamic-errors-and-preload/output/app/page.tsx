'use client'

import dynamic, { type DynamicOptionsLoadingProps } from 'next/dynamic'
import { withLoadError } from '../lib/app-router/load-error'

const ChartLoading = ({ error, retry }: DynamicOptionsLoadingProps) => (error ? <button onClick={retry}>Try again</button> : <p>Loading</p>)

// It is large.
const Chart = dynamic(() => withLoadError(() => import('../components/Chart'), ChartLoading), {
  ssr: false,
  loading: ChartLoading,
})

const Plain = dynamic(() => import('../components/Chart'), { loading: ({ pastDelay }) => <p>{pastDelay}</p> })

export default function Report() {
  return (
    <main>
      <Chart title="Sales" />
      <Plain title="Costs" />
    </main>
  )
}
