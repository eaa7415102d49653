import { Go } from '../../../components/Go'

export default function MapPage() {
  return <Go to="/maps/[id]" shown="/maps/7" />
}
