import again from 'try-again'
import { get } from '../lib'

export async function getServerSideProps() {
  return { props: { text: await again({ run: () => get('/stock') }) } }
}

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
