import { Indirect } from '../components/layouts'

export default function IndirectPage() {
  return <h1>IndirectPage</h1>
}

IndirectPage.Layout = Indirect
