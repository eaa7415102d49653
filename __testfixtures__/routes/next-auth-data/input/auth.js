import { getServerSession } from 'next-auth/next'

export const sessionOf = ({ req, res }) => getServerSession(req, res, { providers: [] })
