export default function Page() {
  return <h1>New note</h1>
}
