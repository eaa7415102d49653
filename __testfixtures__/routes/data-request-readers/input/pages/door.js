import nookies from 'nookies'

export const getServerSideProps = async (ctx) => {
  const { badge } = nookies.get(ctx)
  return badge ? { props: {} } : { redirect: { destination: '/desk', permanent: false } }
}

export default function Door() {
  return <p>Open</p>
}
