import Desk from '../components/desk'

export default function Page() {
  return <h1>Desk</h1>
}

Page.Layout = Desk
