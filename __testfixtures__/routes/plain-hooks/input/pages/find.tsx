import type { GetServerSideProps } from 'next'
import { useRouter } from 'next/router'
import { useEffect } from 'react'

export const getServerSideProps: GetServerSideProps = async () => ({ props: {} })

export default function Find() {
  const router = useRouter()
  const { word, tag, sort = 'new' } = router.query
  const page = router.query.page as string | undefined
  const tags = Array.isArray(tag) ? tag : [tag]

  useEffect(() => {
    if (!router.isReady) return
    console.log(word)
  }, [router.isReady, word])

  const more = () => router.push({ pathname: '/find', query: { word, page: Number(page ?? 1) + 1 } })
  return (
    <button onClick={more}>
      {word} {sort} {tags.join()} {page === undefined && 'first'}
    </button>
  )
}
