import { Note } from '../components/gates'

export default function Page() {
  return <Note text="hidden-note" />
}
