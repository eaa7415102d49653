export const getStaticProps = () => ({ props: {} })

export default function Built() {
  return <h1>Built</h1>
}
