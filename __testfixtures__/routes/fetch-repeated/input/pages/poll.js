import * as api from '../lib/api'

export async function getServerSideProps() {
  return { props: { text: await api.poll('/job') } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
