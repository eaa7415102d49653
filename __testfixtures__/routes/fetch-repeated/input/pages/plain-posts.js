import { query, retry } from '../lib'

export async function getServerSideProps() {
  return { props: { text: await retry(() => query('{ books }')) } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
