/** @jsxImportSource react */
export default function Terms() {
  return <p>No returns</p>
}
