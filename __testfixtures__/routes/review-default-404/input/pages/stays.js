export async function getServerSideProps({ res }) {
  res.setHeader('x-season', 'autumn')
  return { props: {} }
}

export default function Stays() {
  return <p>Stays</p>
}
