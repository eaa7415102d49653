import { MODES } from '../lib/settings'

export async function getServerSideProps() {
  return { props: { text: (await fetch('https://api.example.com/a', { cache: MODES.live })).statusText } }
}

export default function Page({ text }) {
  return <p>{text}</p>
}
