import dynamic from 'next/dynamic'

const Width = dynamic(() => import('../components/Width'), { ssr: false })

export default function Lazy() {
  return <Width />
}
