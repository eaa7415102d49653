import dynamic from 'next/dynamic'

const options = { loader: () => import('../components/chart') }
const Chart = dynamic(options)

export default function Report() {
  return <Chart />
}
