import { Term } from '../parts'

export default function Admin() {
  return <Term />
}
