import { Plain } from '../components/layouts'

export default function PlainPage() {
  return <h1>PlainPage</h1>
}

PlainPage.Layout = Plain
