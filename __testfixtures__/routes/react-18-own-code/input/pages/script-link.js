export default function Page() {
  return <a href="javascript:history.back()">Back</a>
}
