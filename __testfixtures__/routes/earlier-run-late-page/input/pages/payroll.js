export default function Payroll() {
  return <h1>Payroll</h1>
}

Payroll.auth = true
