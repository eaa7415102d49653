import { useRouter } from 'next/navigation'
import type { UrlObject } from 'url'
import { formatUrl, withQuery } from '../lib/navigation/url'

export default function Home({ target, slug }: { target: string | UrlObject; slug?: string }) {
  const router = useRouter()
  const open = (id: number) => router.push(`/notes/${id}?tab=a+b`)

  function rename(name: string) {
    router.replace(`/users/${name}`, { scroll: false })
    router.push(`/users/${encodeURIComponent(name)}#top`)
    router.push(withQuery('/find', { slug }))
    router.push(formatUrl(target))
    void router.prefetch('/notes/1')
  }

  return (
    <nav>
      <button onClick={() => open(1)} onDoubleClick={() => rename('a')} />
      <button onClick={() => router.back()} onDoubleClick={() => window.location.reload()} />
      <button onClick={() => window.location.reload()} />
    </nav>
  )
}
