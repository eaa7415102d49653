export default function Home() {
  return <p>Open</p>
}
