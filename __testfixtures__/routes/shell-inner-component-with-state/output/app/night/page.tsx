export default function Night() {
  return <h1>Night</h1>
}
