export const dynamic = 'force-dynamic'

export default function Shown() {
  const text = String(Date.now())

  return <h1>{text}</h1>
}
