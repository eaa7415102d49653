import type { GetStaticPaths, GetStaticProps } from 'next'
import { useRouter } from 'next/router'

export const getStaticPaths: GetStaticPaths = async () => ({ paths: ['/shop/tea'], fallback: true })
export const getStaticProps: GetStaticProps = async () => ({ props: {} })

export default function Item() {
  const router = useRouter()
  const item = router.query.item as string
  if (router.isFallback) return <p>Loading</p>
  return <a href={router.asPath.replace(/[?#].*$/, '')}>{item.toUpperCase()}</a>
}
