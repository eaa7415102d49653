import dynamic from 'next/dynamic'

const Chart = dynamic(() => import('../components/Chart'), {
  timeout: 5000,
  loading: ({ timedOut }) => <p>{timedOut ? 'Still loading' : 'Loading'}</p>,
})

export default function Slow() {
  return <Chart />
}
