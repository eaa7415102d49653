'use client'

import { Address } from '../../../../components/Address'
import { useSafeSearchParams } from '../../../../lib/navigation/query'

export default function Share() {
  const via = useSafeSearchParams().get('via')
  return via ? <Address /> : null
}
