import Waiting from '../components/waiting'

export async function getServerSideProps({ req, query }) {
  if (query.room === '0') return { notFound: true }
  return req.cookies.badge ? { props: {} } : { redirect: { destination: '/', permanent: false } }
}

export default function Yard() {
  return <h1>Yard</h1>
}

const inWaiting = (page) => <Waiting>{page}</Waiting>

Yard.getLayout = inWaiting
