export default function Chart({ onPick }) {
  return <button onClick={() => onPick('dover')}>{window.innerWidth}</button>
}
