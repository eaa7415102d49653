import { useIsPreview } from '../lib/navigation/pages-state'

const Banner = () => {
  const isPreview = useIsPreview()
  return <p>{isPreview ? 'Draft' : 'Published'}</p>
}

export default Banner
