import { useRouter } from 'next/router'

export default function Draft() {
  const { isPreview } = useRouter()
  return <p>{isPreview ? 'Draft' : 'Published'}</p>
}
