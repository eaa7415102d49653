export async function getServerSideProps({ query }) {
  if (query.q === 'none' || query.q === 'nothing') return { notFound: true }
  if (query.q === 'broken') throw new Error('The index is down')
  return { props: { q: query.q } }
}

export default function Find({ q }) {
  return <h1>Found {q}</h1>
}
