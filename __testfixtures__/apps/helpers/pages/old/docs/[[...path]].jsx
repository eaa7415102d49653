import { Probe } from '@/probes/page'

export default function Page() {
  return <Probe side="/old" name="docs" />
}

export const getStaticPaths = () => ({ paths: [{ params: { path: ['a b', 'c'] } }], fallback: 'blocking' })

export const getStaticProps = () => ({ props: {} })
