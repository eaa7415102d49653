export const getStaticPaths = () => ({ paths: [{ params: { slug: 'café' } }], fallback: true })

export const getStaticProps = ({ params }) => (params.slug === 'gone' ? { notFound: true } : { props: params })

export default function Post({ slug }) {
  return <h1>{slug}</h1>
}
