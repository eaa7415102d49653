import Error from 'next/error'

export async function getServerSideProps({ params }) {
  if (params.id === 'elm') return { props: { id: null } }; return { props: { id: params.id } }
}

export default function Tree({ id }) {
  if (!id) return <Error statusCode={410} title="Felled" />
  return <h1>{id}</h1>
}
