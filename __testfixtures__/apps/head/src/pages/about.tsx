import { Seo } from '../components/Seo'

export default function About() {
  return (
    <>
      <Seo title="About" description="Who we are" />
      <h1>About</h1>
    </>
  )
}
