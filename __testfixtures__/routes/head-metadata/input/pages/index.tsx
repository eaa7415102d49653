import Seo from '../components/Seo'

export default function Home() {
  return (
    <>
      <Seo />
      <h1>Welcome</h1>
    </>
  )
}
