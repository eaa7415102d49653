export default function Depot() {
  return <h1>Staff only</h1>
}
