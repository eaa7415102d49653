import Docs from './docs'

export const dynamic = 'force-dynamic'

export default function Page() {
  return <Docs />
}
