import { SWRConfig, unstable_serialize } from 'swr'

export const getStaticProps = () => ({ props: { fallback: { [unstable_serialize(['fruit', 1])]: 'quince' } } })

export default function Page({ fallback }) {
  return <SWRConfig value={{ fallback }} />
}
