export default function Home() {
  return <h1>HOME</h1>
}
