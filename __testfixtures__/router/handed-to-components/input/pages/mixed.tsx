import { useRouter, type Router, type RouterEvent } from 'next/router'

export const ENDS: RouterEvent[] = []

// One of its callers has no router to give.
const Trail = ({ router }: { router: Pick<Router, 'asPath'> }) => <p>{router.asPath}</p>

export default function Mixed() {
  const router = useRouter()
  return (
    <>
      <Trail router={router} />
      <Trail router={{ asPath: '/' }} />
    </>
  )
}
