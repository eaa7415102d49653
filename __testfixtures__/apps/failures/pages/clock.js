export default function Clock() {
  return <h1>{typeof window === 'undefined' ? 'Server' : 'Browser'}</h1>
}
