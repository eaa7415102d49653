import { poll } from '../lib/poll'

export async function getServerSideProps() {
  return { props: { text: await poll('https://api.example.com/job') } }
}

export default function Page({ text }) {
  return <p>{text}</p>
}
