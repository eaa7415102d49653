export const getServerSideProps = () => ({ props: { pass: true } })

export default function Vault() {
  return <h1>Vault</h1>
}
