export const revalidate = 60

export const getStaticProps = () => ({ props: {}, revalidate })

export default function News() {
  return <h1>News</h1>
}
