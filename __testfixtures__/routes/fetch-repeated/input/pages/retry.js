import { get, retry } from '../lib'

export async function getServerSideProps() {
  return { props: { text: await retry(() => get('/stock')) } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
