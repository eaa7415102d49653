// Never rendered: `next build` type-checks it against the installed Next.js and React.
import type { NextRouter } from 'next/router'
import { Component, createRef } from 'react'
import { liveRouter, useCompatRouter, withRouter } from '@/lib/navigation/compat-router'
import type { CompatRouter, WithRouterProps } from '@/lib/navigation/compat-router'
import { useNavigationEvents } from '@/lib/navigation/events'
import Link from '@/lib/navigation/link'
import { useRouteParams } from '@/lib/navigation/params'
import { useSafeSearchParams } from '@/lib/navigation/query'
import { useRouter } from '@/lib/navigation/router'
import { formatUrl } from '@/lib/navigation/url'

class Titled extends Component<WithRouterProps & { title: string }> {
  static getInitialProps = () => ({ title: 'Title' })
  render() {
    return this.props.title + this.props.router.asPath
  }
}
const Wrapped = withRouter(Titled)

export function Usage({ url }: { url: Parameters<NextRouter['push']>[0] }) {
  const whole: NextRouter = useCompatRouter()
  const routers: CompatRouter[] = [whole, liveRouter]
  const appRouter: ReturnType<typeof import('next/navigation').useRouter> = useRouter()
  const { id } = useRouteParams<{ id: string }>()
  const page: string | null = useSafeSearchParams().get('page')
  useNavigationEvents({
    onStart: (to: string, { shallow }) => [to, shallow],
    onComplete: (force?: boolean) => force,
    onError: (error: Error & { cancelled: boolean }) => error.cancelled,
  })
  return (
    <Link href={url} ref={createRef<HTMLAnchorElement>()} onClick={() => appRouter.push(formatUrl(routers[0]))}>
      <Wrapped title={id + page} />
    </Link>
  )
}
