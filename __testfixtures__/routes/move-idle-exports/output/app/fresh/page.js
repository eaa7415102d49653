export const dynamic = 'force-dynamic'

export default function Fresh() {
  return <h1>Fresh</h1>
}
