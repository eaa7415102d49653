export const getServerSideProps = () => ({ props: { session: null } })

export default function Account() {
  return <h1>Account</h1>
}
