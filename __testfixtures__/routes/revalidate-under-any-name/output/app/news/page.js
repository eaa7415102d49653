export default function News() {
  const at = Date.now()

  return <p>{at}</p>
}
