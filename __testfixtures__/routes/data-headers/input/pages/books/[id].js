export async function getServerSideProps({ params, res }) {
  // A CDN may keep it for ten seconds.
  res.setHeader('Cache-Control', 'public, s-maxage=10')
  res.setHeader('X-Robots-Tag', 'noindex')
  return { props: { id: params.id } }
}

export default function Book({ id }) {
  return <h1>{id}</h1>
}
