export default function Status() {
  return <p>Connected</p>
}
