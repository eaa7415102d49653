export default function NewBoat() {
  return <h1>New boat</h1>
}
