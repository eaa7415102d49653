import { useRouter } from 'next/router'
import type { UrlObject } from 'url'

export default function Home({ target, slug }: { target: string | UrlObject; slug?: string }) {
  const router = useRouter()
  const open = (id: number) => router.push({ pathname: '/notes/[id]', query: { id, tab: 'a b' } })

  function rename(name: string) {
    router.replace('/users/[name]', `/users/${name}`, { scroll: false })
    router.push({ pathname: '/users/[name]', query: { name }, hash: 'top' })
    router.push({ pathname: '/find', query: { slug } })
    router.push(target)
    void router.prefetch('/notes/[id]', '/notes/1')
  }

  return (
    <nav>
      <button onClick={() => open(1)} onDoubleClick={() => rename('a')} />
      <button onClick={router.back} onDoubleClick={router.reload} />
      <button onClick={() => router.reload()} />
    </nav>
  )
}
