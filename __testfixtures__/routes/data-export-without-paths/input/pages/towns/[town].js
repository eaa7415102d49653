export const getStaticPaths = () => ({ paths: ['/towns/ely'], fallback: false })

export const getStaticProps = ({ params }) => ({ props: { town: params.town } })

export default function Town({ town }) {
  return <h1>{town}</h1>
}
