export default function Chart() {
  return <canvas />
}
