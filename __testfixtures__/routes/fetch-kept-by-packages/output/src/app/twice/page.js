import { withFreshFetch } from '../../lib/app-router/fresh-fetch'

export const dynamic = 'force-dynamic'

const fetch = (...args) => globalThis.fetch(...args)

const loadProps = withFreshFetch(async () => {
  await fetch('https://api.example/job')
  return { text: await (await fetch('https://api.example/job')).text() }
})

export default async function Shown() {
  const { text } = await loadProps()

  return <h1>{text}</h1>
}
