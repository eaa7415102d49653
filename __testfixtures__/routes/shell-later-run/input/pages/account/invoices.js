import { Account, Billing } from '../../components/layouts'

export default function Invoices() {
  return <p>Invoices</p>
}

Invoices.getLayout = (page) => (
  <Account>
    <Billing>{page}</Billing>
  </Account>
)
