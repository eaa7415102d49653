import { after } from 'next/server'
import { readBody } from '../../../lib/app-router/api-request'

let done = 0

export async function POST(req) {
  const { rejection } = await readBody(req)
  if (rejection) return rejection

  after(async () => {
    await Promise.resolve()
    done += 1
  })
  return Response.json({ done }, { status: 202 })
}

async function handleOtherMethods(req) {
  const { rejection } = await readBody(req)
  if (rejection) return rejection

  return Response.json({ done })
}

export {
  handleOtherMethods as GET,
  handleOtherMethods as PUT,
  handleOtherMethods as PATCH,
  handleOtherMethods as DELETE,
  handleOtherMethods as OPTIONS,
}
