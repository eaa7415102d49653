import Drawer from '../components/Drawer'
import { useQueryValue } from '../lib/navigation/query'

export default function Help() {
  const topic = useQueryValue('topic')
  return <Drawer startOpen={topic === 'refund'} />
}
