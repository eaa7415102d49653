import { HOURLY } from '../lib/options'

export async function getServerSideProps({ res }) {
  const response = await fetch('https://api.example/feed', HOURLY)
  res.setHeader('Content-Type', 'text/xml')
  res.end(await response.text())
  return { props: {} }
}

export default function Feed() {
  return null
}
