import db from 'some-database'
import { readCart } from '../lib/cart'

export async function getServerSideProps() {
  if (!(await readCart(1))) await db.carts.create(1)
  return { props: { text: await readCart(1) } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
