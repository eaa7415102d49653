export default function Prices() {
  const at = Date.now()

  return <p>{at}</p>
}
