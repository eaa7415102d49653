export function getServerSideProps({ res }) {
  res.setHeader('Cache-Control', 'public, s-maxage=10')
  return { props: {} }
}

export default function Tag() {
  return <h1>Tag</h1>
}
