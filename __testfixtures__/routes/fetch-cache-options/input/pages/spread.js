import { HOURLY } from '../lib/options'

export async function getServerSideProps() {
  const response = await fetch('https://api.example/me', { ...HOURLY, redirect: 'manual' })
  return { props: { text: await response.text() } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
