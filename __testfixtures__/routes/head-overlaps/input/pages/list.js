import { Stop } from '../components/Stop'

export default function List() {
  const row = (name) => <Stop key={name} name={name} />
  return <ul>{['Zoo', 'Pier'].map(row)}</ul>
}
