import { readCart } from '../lib/cart'

export async function getServerSideProps() {
  return { props: { text: await readCart(1) } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
