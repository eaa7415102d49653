export const getServerSideProps = ({ params }) => ({ props: { slug: params.slug } })

export default function Post({ slug }) {
  return <h1>Post {slug}</h1>
}
