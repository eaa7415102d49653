export const getServerSideProps = () => ({ redirect: { destination: '/bar/data', permanent: false } })

export default function Moved() {
  return <h1>Moved</h1>
}
