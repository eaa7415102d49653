import { loadStaticParams } from '../../lib/app-router/static-paths'

export const dynamic = 'force-static'
export const fetchCache = 'force-no-store'
export const dynamicParams = false

async function getStaticPaths() {
  const response = await fetch('https://cms.example.com/paths')
  return { paths: await response.json(), fallback: false }
}

export default function Story() {
  return <h1>Story</h1>
}

export function generateStaticParams() {
  return loadStaticParams(getStaticPaths, '/[slug]')
}
