const urlOf = (request) => request.url

export const getServerSideProps = ({ req }) => ({ props: { url: urlOf(req) } })

export default function Page({ url }) {
  return <h1>{url}</h1>
}
