export const getServerSideProps = () => ({ redirect: { destination: '/views/data', permanent: false } })

export default function Moved() {
  return <h1>Moved</h1>
}
