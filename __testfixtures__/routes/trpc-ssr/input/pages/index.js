export default function Tides() {
  return <p>Tides</p>
}
