import { useIsPreview } from '../lib/navigation/pages-state'

export default function Draft() {
  const isPreview = useIsPreview()
  return <p>{isPreview ? 'Draft' : 'Published'}</p>
}
