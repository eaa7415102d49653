import { openTab } from '../lib/tab'

export default function Tabs() {
  return <h1>{`Tab ${openTab() || 'first'}`}</h1>
}
