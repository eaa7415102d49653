export function getServerSideProps({ query, res }) {
  if (query.id) {
    res.setHeader('location', '/desk')
    res.statusCode = 301
    res.end()
  }
  return { props: {} }
}

export default function Old() {
  return <h1>Old</h1>
}
