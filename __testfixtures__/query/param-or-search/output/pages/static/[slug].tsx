import { useQueryValue } from '../../lib/navigation/query'

export const getStaticPaths = () => ({ paths: [], fallback: 'blocking' })
export const getStaticProps = () => ({ props: {} })

export default function Static() {
  const slug = useQueryValue('slug')
  return <h1>{slug}</h1>
}
