import { Note } from '../../components/note'

export default function Log() {
  return (
    <>
      <h1>Log</h1>
      <Note />
    </>
  )
}
