import Frame from '../components/frame'

export default function Home() {
  return <h1>Home</h1>
}

Home.Layout = Frame
