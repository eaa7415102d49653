export default function Plain() {
  return <h1>No translations</h1>
}
