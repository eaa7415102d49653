import { getLayout } from '../components/site'

export default function Home() {
  return <h1>Home</h1>
}

Home.getLayout = getLayout
