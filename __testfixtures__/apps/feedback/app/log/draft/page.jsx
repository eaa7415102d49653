import { Note } from '../../../components/note'

export default function Draft() {
  return <Note />
}
