import Plain from './plain'

export const dynamic = 'force-dynamic'

export default function Page() {
  return <Plain day="Monday" />
}
