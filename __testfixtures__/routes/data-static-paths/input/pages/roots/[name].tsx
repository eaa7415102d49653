import { pathsFor } from '../../shelf'

export const getStaticPaths = pathsFor('roots')

export const getStaticProps = () => ({ props: {} })

export default function Tree() {
  return <p>A tree</p>
}
