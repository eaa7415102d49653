export function getStaticPaths() {
  return { paths: [{ params: { place: false } }, { params: { place: ['north'] } }], fallback: false }
}

export const getStaticProps = () => ({ props: {} })

export default function Tree() {
  return <p>A tree</p>
}
