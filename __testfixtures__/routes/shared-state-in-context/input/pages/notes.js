import { useVisitor } from '../components/visitor'

export default function Notes() {
  return <h1>{useVisitor().hasNotes ? 'Some' : 'None'}</h1>
}
