import { Account, inSite } from '../components/frames'

export default function Orders() {
  return <h1>Orders</h1>
}

Orders.getLayout = (page) => inSite(<Account>{page}</Account>)
