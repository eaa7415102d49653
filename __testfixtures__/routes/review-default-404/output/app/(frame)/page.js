export default function Home() {
  return <h1>Orchard</h1>
}
