export default function Width() {
  return <p>{window.innerWidth > 0 ? 'Measured' : 'Flat'}</p>
}
