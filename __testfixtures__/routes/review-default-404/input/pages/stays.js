export async function getServerSideProps({ res }) {
  res.setHeader('Set-Cookie', 'seen=1')
  return { props: {} }
}

export default function Stays() {
  return <p>Stays</p>
}
