import { notFound } from 'next/navigation'

// Without this, an unknown URL would get a 404 page that knows no locale.
export default function Missing() {
  notFound()
}
