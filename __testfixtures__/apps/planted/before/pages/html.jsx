export default function Offers() {
  return <a href="/title">Half price this week</a>
}
