'use client'

import { Address } from '../../../components/Address'
import { useQueryValue } from '../../../lib/navigation/query'

export default function Share() {
  const via = useQueryValue('via')
  return via ? <Address /> : null
}
