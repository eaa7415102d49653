import { useRouter } from 'next/router'

export const getStaticPaths = () => ({ paths: ['/shop/tea'], fallback: 'blocking' })
export const getStaticProps = () => ({ props: {}, revalidate: 60 })

export default function Item() {
  const { query } = useRouter()
  return <h1>{`${query.item} in ${query.size ?? 'any size'}`}</h1>
}
