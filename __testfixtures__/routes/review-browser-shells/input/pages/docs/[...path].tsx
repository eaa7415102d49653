import { Recent } from '../../components/Recent'

export const getStaticPaths = () => ({ paths: [], fallback: false })
export const getStaticProps = () => ({ props: {} })

export default function Docs() {
  return <Recent />
}
