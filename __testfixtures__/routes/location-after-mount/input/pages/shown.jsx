import { useMemo } from 'react'
import { section, useShare } from '../components/hooks'

export default function Shown() {
  const share = useShare()
  const props = useMemo(() => ({ onClick: share }), [share])
  return <button {...props}>Share {section()}</button>
}
