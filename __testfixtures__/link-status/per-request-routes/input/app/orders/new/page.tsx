import { GUEST } from '../../../lib/session'

export default function NewOrder() {
  return <h1>Order as {GUEST}</h1>
}
