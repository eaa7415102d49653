import { notFound } from 'next/navigation'

// With more than one root layout, an unknown URL gets this group's `not-found` only through a route.
export default function UnknownPage() {
  notFound()
}
