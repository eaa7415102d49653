export default function Index() {
  return <p>Hello</p>
}
