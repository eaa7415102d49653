export const dynamic = 'force-dynamic'

export default function Status() {
  return <p>Not found</p>
}
