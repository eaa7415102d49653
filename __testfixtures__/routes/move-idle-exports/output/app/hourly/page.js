export const revalidate = 3600

const ownRevalidate = 60 * 60

export default function Hourly() {
  return <p>Every {ownRevalidate} seconds</p>
}
