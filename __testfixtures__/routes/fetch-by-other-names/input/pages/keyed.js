import { OPTION } from '../lib/settings'

export async function getServerSideProps() {
  return { props: { text: (await fetch('https://api.example.com/a', { [OPTION]: { revalidate: 60 } })).statusText } }
}

export default function Page({ text }) {
  return <p>{text}</p>
}
