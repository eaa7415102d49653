import Sheet from '../../components/Sheet'

export default function Plums() {
  return <Sheet><h1>Plums</h1></Sheet>
}
