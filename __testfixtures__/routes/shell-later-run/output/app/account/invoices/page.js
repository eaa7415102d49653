export default function Invoices() {
  return <p>Invoices</p>
}
