import { use } from 'react'
import { Button } from '../components/button'
import { Tab } from '../state'
import Wishes from '../state/context'

export function getServerSideProps({ res }) {
  res.setHeader('Set-Cookie', `seen=${Date.now()}`)
  return { props: {} }
}

export default function Desk() {
  const wishes = use(Wishes)
  return (
    <>
      <Button onPress={async () => wishes.push(await Promise.resolve('tea'))}>Wish</Button>
      <Tab.Consumer>{({ add }) => <Button onPress={() => add(3)}>Order</Button>}</Tab.Consumer>
    </>
  )
}
