export default function Missing() {
  return <p>Missing</p>
}
