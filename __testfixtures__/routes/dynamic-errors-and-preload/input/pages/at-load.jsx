import dynamic from 'next/dynamic'

const Chart = dynamic(() => import('../components/Chart'), { ssr: false })
Chart.render?.preload()

export default function AtLoad() {
  return <Chart />
}
