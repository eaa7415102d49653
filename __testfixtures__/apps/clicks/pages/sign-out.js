export async function getServerSideProps({ res, query }) {
  res.setHeader('Set-Cookie', `ran-${query.from}-${Math.random()}=1; Path=/`)
  return { redirect: { destination: '/login', permanent: false } }
}

export default function SignOut() {
  return null
}
