export default function Card() {
  return <h1>Book of the month</h1>
}
