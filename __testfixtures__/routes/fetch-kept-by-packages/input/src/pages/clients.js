import { admin, api, database } from '../lib/clients'

export async function getServerSideProps() {
  const answers = [await database.from('carts').select(), await admin.from('carts').select(), await api.GET('/cart')]
  return { props: { text: JSON.stringify(answers) } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
