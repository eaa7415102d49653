import { useWord } from '../../components/Words'

export const getStaticPaths = () => ({ paths: ['/guides/bay'], fallback: 'blocking' })

export const getStaticProps = ({ params }) => ({ props: { banner: 'Guides', words: { title: params.slug } } })

export default function Guide() {
  return <h1>{useWord('title')}</h1>
}
