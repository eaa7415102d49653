export function getServerSideProps({ res }) {
  res.setHeader('Set-Cookie', 'seen=1')
  return { props: {} }
}

export default function Account() {
  return <h1>Account</h1>
}
