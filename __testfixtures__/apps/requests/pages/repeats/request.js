import { countByRequest } from '../../lib/counter'

export async function getServerSideProps({ query }) {
  const read = (options) => countByRequest(query.name, options)
  return { props: { text: [await read(), await read({ method: 'PUT', body: 'x' }), await read()].join() } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
