import Find from './find'

export const dynamic = 'force-dynamic'

export default function Page() {
  return <Find />
}
