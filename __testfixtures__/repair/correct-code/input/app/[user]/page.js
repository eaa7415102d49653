import { Term } from '../parts'

export default function User() {
  return <Term />
}
