import dynamic from 'next/dynamic'

// It is large.
const Chart = dynamic(() => import('../components/Chart'), {
  ssr: false,
  loading: ({ error, retry }) => (error ? <button onClick={retry}>Try again</button> : <p>Loading</p>),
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
