export default function Home() {
  return <a href={'/api/logout'}>Sign out</a>
}
