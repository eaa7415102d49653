import { createCallerFactory, members, open, router } from './trpc'

const shop = router({
  host: open.query(({ ctx }) => ctx.req.headers.host),
  basket: members.input(String).query((options) => options.ctx.req.cookies.member),
  visit: members.query(({ ctx }) => {
    ctx.reply.setHeader('Set-Cookie', `seen=${Date.now()}`)
  }),
})

export const appRouter = router({ shop })

export const createCaller = createCallerFactory(appRouter)
