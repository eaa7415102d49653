export const dynamic = 'force-dynamic'

export default async function Shown() {
  const response = await fetch('https://api.example/now', { cache: 'no-store' })
  const text = await response.text()

  return <h1>{text}</h1>
}
