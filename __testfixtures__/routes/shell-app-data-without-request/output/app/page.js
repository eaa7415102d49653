export const dynamic = 'force-static'

export default function Home() {
  return <h1>Home</h1>
}
