import { shared } from '../lib/options'

export async function getServerSideProps() {
  const response = await fetch(new Request('https://api.example/me', shared))
  return { props: { text: await response.text() } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
