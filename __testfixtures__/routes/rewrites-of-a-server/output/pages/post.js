import { useQueryValue } from '../lib/navigation/query'

export const getServerSideProps = () => ({ props: {} })

export default function Page() {
  return <h1>{useQueryValue('id')}</h1>
}
