export default function Card({ isPreview = true }) {
  return <p>{isPreview ? 'Short' : 'Long'}</p>
}
