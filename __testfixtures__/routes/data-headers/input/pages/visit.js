export function getServerSideProps({ res }) {
  res.setHeader('Set-Cookie', 'seen=1')
  return { props: {} }
}

export default function Visit() {
  return <h1>Visit</h1>
}
