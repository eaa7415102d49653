import { NO_SLUG } from '../../lib/request'

export const getStaticPaths = () => ({ paths: [{ params: { slug: NO_SLUG } }], fallback: false })

export const getStaticProps = () => ({ props: { text: 'a' } })

export default function Page({ text }) {
  return <p>{text}</p>
}
