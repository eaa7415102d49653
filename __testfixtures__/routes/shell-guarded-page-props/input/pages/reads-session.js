export const getServerSideProps = () => ({ props: { session: null } })

export default function Reader({ session }) {
  return <h1>{typeof session}</h1>
}
