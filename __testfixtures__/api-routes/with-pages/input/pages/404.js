export default function Missing() {
  return <p>Lost</p>
}
