import { notFound } from 'next/navigation'

// Without this, /api/about would be a page in a locale named 'api', which middleware does not guard.
export default function Missing() {
  notFound()
}
