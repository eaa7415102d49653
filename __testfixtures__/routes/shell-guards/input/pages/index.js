export default function Home() {
  return <p>Home</p>
}

Home.theme = 'dark'
