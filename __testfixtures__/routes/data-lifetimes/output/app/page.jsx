export const dynamic = 'force-static'
export const fetchCache = 'force-no-store'
export const revalidate = 60

export default async function Home() {
  const { text } = await loadProps()

  return <h1>{text}</h1>
}

async function loadProps() {
  try {
    const response = await fetch(process.env.TEXT_URL)
    return { text: await response.text() }
  } catch {
    return { text: 'Not there' }
  }
}
