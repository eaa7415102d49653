export function getServerSideProps({ res }) {
  res.setHeader('Cache-Control', 'private')
  return { props: {} }
}

export default function Account() {
  return <h1>Account</h1>
}
