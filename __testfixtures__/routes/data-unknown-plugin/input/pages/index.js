export const getStaticProps = () => ({ props: { when: new Date(0) } })

export default function Home({ when }) {
  return <p>{when.toISOString()}</p>
}
