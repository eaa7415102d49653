import { Probe } from '@/probes/page'

export default function Page() {
  return <Probe side="/new" name="docs" />
}

export const generateStaticParams = () => [{ path: ['a b', 'c'] }]
