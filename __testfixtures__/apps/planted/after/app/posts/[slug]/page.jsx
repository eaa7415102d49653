import { notFound } from 'next/navigation'

export const generateStaticParams = () => [{ slug: 'café' }]

export default async function Post({ params }) {
  const slug = decodeURIComponent((await params).slug)
  if (slug === 'gone') notFound()
  return <h1>{slug}</h1>
}
