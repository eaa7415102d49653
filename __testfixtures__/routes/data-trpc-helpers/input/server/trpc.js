import { initTRPC, TRPCError } from '@trpc/server'

const t = initTRPC.context().create()

const isMember = t.middleware(({ ctx, next }) => {
  if (!ctx.req.cookies.member) throw new TRPCError({ code: 'UNAUTHORIZED' })
  return next({ ctx: { ...ctx, reply: ctx.res } })
})

export const { router, createCallerFactory } = t
export const open = t.procedure
export const members = t.procedure.use(isMember)
