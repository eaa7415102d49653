export const dynamic = 'force-dynamic'

export default function Shown() {
  const text = 'Home'

  return <h1>{text}</h1>
}
