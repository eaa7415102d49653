import Late from '../components/late'

export function getServerSideProps({ query }) {
  if (query.to) return { redirect: { destination: '/', permanent: false } }
  return query.room === '0' ? { notFound: true } : { props: {} }
}

export default function Porch() {
  return <h1>Porch</h1>
}

Porch.getLayout = (page) => <Late>{page}</Late>
