import Error from '../../lib/app-router/next-error'

// This page renders the title, so the layout must not.
export const metadata = { title: null }

export default function Closed() {
  return <Error statusCode={404} />
}
