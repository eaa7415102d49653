import { Reload } from '../components/Reload'

export default function Shelf() {
  return <Reload />
}
