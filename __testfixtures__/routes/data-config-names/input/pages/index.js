import dynamic from 'next/dynamic'

const Chart = dynamic(() => import('../components/chart'))

export const getServerSideProps = () => ({ props: {} })

export default function Home() {
  return <Chart />
}
