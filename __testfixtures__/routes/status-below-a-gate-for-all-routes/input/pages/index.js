export default function Home() {
  return <h1>Home</h1>
}

export const getServerSideProps = ({ query }) =>
  query.to ? { redirect: { destination: '/', permanent: false } } : { props: {} }
