import Link from 'next/link'

export default function Export() {
  return (
    <Link href="/api/export" replace>
      Download
    </Link>
  )
}
