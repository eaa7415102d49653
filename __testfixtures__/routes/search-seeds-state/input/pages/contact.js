import { useRouter } from 'next/router'
import Drawer from '../components/Drawer'

export default function Contact() {
  const { query } = useRouter()
  return <Drawer startOpen={query.topic === 'refund'} />
}
