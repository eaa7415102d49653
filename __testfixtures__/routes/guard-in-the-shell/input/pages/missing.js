export async function getStaticProps() {
  const result = { props: {} }
  if (!process.env.OPEN) result.notFound = true
  return result
}

export default () => <h1>Open</h1>
