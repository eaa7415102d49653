import { Probe } from '@/probes/page'

export default function Page({ stamp }) {
  return <Probe side="/old" name="item" stamp={stamp} />
}

export function getServerSideProps({ params }) {
  if (params.id === 'moved') return { redirect: { destination: '/old/start', permanent: false } }
  if (params.id === 'gone') return { notFound: true }
  if (params.id === 'broken') throw new Error('No such shelf')
  return { props: { stamp: `${Date.now()} ${Math.random()}` } }
}
