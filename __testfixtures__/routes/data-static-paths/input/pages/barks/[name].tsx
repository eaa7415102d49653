export { getStaticPaths } from '../../shelf'

export const getStaticProps = () => ({ props: {} })

export default function Tree() {
  return <p>A tree</p>
}
