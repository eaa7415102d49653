import { Term } from '../parts'

export default function Loaded() {
  return <Term />
}
