import Link from '../lib/navigation/link'

export default function Start() {
  return (
    <Link href="/maps" className="wide">Maps</Link>
  )
}
