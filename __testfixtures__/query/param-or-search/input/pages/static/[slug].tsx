import { useRouter } from 'next/router'

export const getStaticPaths = () => ({ paths: [], fallback: 'blocking' })
export const getStaticProps = () => ({ props: {} })

export default function Static() {
  const { slug } = useRouter().query
  return <h1>{slug}</h1>
}
