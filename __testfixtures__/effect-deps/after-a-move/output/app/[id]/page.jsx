import Lamp from './lamp'

export default function Page() {
  return <Lamp />
}
