export default function Home() {
  return <h1>Home</h1>
}

Home.getLayout = (page) => page
