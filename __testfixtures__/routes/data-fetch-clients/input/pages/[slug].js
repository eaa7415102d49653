export async function getStaticPaths() {
  const response = await fetch('https://cms.example.com/paths')
  return { paths: await response.json(), fallback: false }
}

export const getStaticProps = () => ({ props: {} })

export default function Story() {
  return <h1>Story</h1>
}
