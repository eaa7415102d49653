export async function getServerSideProps({ query }) {
  const url = `${process.env.COUNTER_URL}/${query.name}`
  const read = async (options) => (await fetch(url, options)).text()
  return { props: { text: [await read(), await read({ method: 'POST' }), await read()].join() } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
