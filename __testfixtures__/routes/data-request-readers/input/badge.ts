import type { IncomingMessage } from 'http'
import type { GetServerSidePropsContext } from 'next'

export const readBadge = (req: IncomingMessage) => /badge=(\w+)/.exec(req.headers.cookie ?? '')?.[1] ?? null

export const readShift = ({ req }: GetServerSidePropsContext) => req.cookies.shift ?? null
