import { Frame } from '../components/Frame'
import { Swap } from '../components/Swap'

export default function Tabs() {
  return <Swap id={Date.now()}>Tab</Swap>
}

Tabs.getLayout = (page) => <Frame>{page}</Frame>
