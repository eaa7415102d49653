import Link from '../../lib/navigation/link'

export default function Export() {
  return (
    <Link href="/api/export" replace>
      Download
    </Link>
  )
}
