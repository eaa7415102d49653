import dynamic from 'next/dynamic'

const Promised = dynamic(import('../components/chart'), { ssr: false })
const Bare = dynamic({ loader: () => import('../components/chart') })
const Full = dynamic({ loader: () => import('../components/chart'), loading: () => <p>Drawing</p> })
const Usual = dynamic(() => import('../components/chart'))

export default function Home() {
  return [<Promised key="a" />, <Bare key="b" />, <Full key="c" />, <Usual key="d" />]
}
