export async function getServerSideProps({ query, req }) {
  const { id, sort = 'name' } = query
  if (!req.cookies.user) throw new Error('Signed out')
  const shelf = await Promise.resolve(id === '1' && { id })
  return shelf ? { props: { shelf, sort: String(sort) } } : { notFound: true }
}

export default function Shelf({ shelf, sort }) {
  return <h1>Shelf {shelf.id} by {sort}</h1>
}
