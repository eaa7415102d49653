export const dynamic = 'force-static'
export const fetchCache = 'force-no-store'
export const dynamicParams = false

export async function generateStaticParams() {
  const response = await fetch('https://cms.example.com/paths')
  return (await response.json()).map((path) => {
    if (typeof path !== 'string') return path.params
    const [slug] = path.split('/').filter(Boolean).map(decodeURIComponent)
    return { slug }
  })
}

export default function Story() {
  return <h1>Story</h1>
}
