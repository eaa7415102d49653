import { http } from '../lib/http'

export async function getServerSideProps() {
  return { props: { text: (await http.get('https://api.example.com/a')).statusText } }
}

export default function Page({ text }) {
  return <p>{text}</p>
}
