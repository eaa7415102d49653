import { Facts } from '../components/Facts'

export default function Spaced() {
  return (
    <div className="space-y-4">
      <Facts data={{ name: 'Trams' }} />
      <h1>Trams</h1>
    </div>
  )
}
