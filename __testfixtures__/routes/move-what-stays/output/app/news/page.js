export default function Page() {
  return <p>News</p>
}
