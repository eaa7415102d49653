export default function Home() {
  return <a href="/logout">Sign out</a>
}
