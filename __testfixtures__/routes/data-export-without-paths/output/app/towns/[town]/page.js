export const dynamicParams = false

export function generateStaticParams() {
  return [{ town: 'ely' }]
}

export default async function Town({ params }) {
  const town = decodeURIComponent((await params).town)

  return <h1>{town}</h1>
}
