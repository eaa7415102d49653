import fetch from 'isomorphic-unfetch'

export const dynamic = 'force-dynamic'

export default async function Shown() {
  const text = await (await fetch('https://api.example/job')).text()

  return <h1>{text}</h1>
}
