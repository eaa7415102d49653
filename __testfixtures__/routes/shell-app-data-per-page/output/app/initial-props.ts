import type { AppContext } from 'next/app'

export function getInitialProps({ ctx, router }: AppContext) {
  const member = /member=(\w+)/.exec(ctx.req?.headers.cookie ?? '')?.[1] ?? null
  try {
    if (ctx.res && !member && router.pathname !== '/desk') {
      ctx.res.writeHead(307, { Location: '/desk' })
      ctx.res.end()
    }
  } catch {
    console.error('It could not redirect.')
  }
  return {
    visit: { member, route: router.pathname },
    pageProps: { greeting: `Hello ${member}` },
  }
}
