'use client'

import { useMemo } from 'react'
import { section, useShare } from '../../components/hooks'
import { useAddressBar } from '../../lib/navigation/current-url'

export default function Shown() {
  useAddressBar()
  const share = useShare()
  const props = useMemo(() => ({ onClick: share }), [share])
  return <button {...props}>Share {section()}</button>
}
