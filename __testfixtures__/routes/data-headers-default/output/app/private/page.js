export const dynamic = 'force-dynamic'

export default function Private() {
  return <h1>Private</h1>
}
