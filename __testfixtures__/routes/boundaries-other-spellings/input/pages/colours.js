const Colours = { red: '#f00', green: '#0f0' }
const names = Object.keys(Colours)

export default function Palette() {
  return <p>{names.join(', ')}</p>
}
