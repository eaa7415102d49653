import { useRouter } from 'next/router'
import { Address } from '../../components/Address'

export default function Share() {
  const { query } = useRouter()
  return query.via ? <Address /> : null
}
