import { get } from '../lib'

export async function getServerSideProps({ query }) {
  return { props: { text: (await get(`/carts/${query.id}`)) + (await get('/carts/1')) } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
