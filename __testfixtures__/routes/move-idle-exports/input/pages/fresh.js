export const dynamic = 'force-static'

export const getServerSideProps = () => ({ props: {} })

export default function Fresh() {
  return <h1>Fresh</h1>
}
