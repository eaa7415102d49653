export default function Wide() {
  return <h1>Wide</h1>
}
