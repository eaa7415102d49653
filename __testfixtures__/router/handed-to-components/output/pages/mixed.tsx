import { type RouterEvent } from 'next/router'
import { useCompatRouter, type CompatRouter } from '../lib/navigation/compat-router'

export const ENDS: RouterEvent[] = []

// One of its callers has no router to give.
const Trail = ({ router }: { router: Pick<CompatRouter, 'asPath'> }) => <p>{router.asPath}</p>

export default function Mixed() {
  const router = useCompatRouter()
  return (
    <>
      <Trail router={router} />
      <Trail router={{ asPath: '/' }} />
    </>
  )
}
