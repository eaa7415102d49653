export default function Legend() {
  return <p>Depths in metres</p>
}
