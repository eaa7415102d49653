import lifetimes from '../lifetimes.json'

export const getStaticProps = () => ({ props: {}, revalidate: lifetimes.news })

export default function News() {
  return <h1>News</h1>
}
