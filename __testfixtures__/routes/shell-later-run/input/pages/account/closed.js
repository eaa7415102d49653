export default function Closed() {
  return <p>Closed</p>
}
