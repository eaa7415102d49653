'use client'

// `next/error` with its title, which it cannot set under app/.
import NextError, { type ErrorProps } from 'next/error'
import { HAS_HEAD_HELPER } from '../facts'
import Head from './head'

const REASONS = new Map([
  [400, 'Bad Request'],
  [404, 'This page could not be found'],
  [405, 'Method Not Allowed'],
  [500, 'Internal Server Error'],
])

export default function ErrorPage(props: ErrorProps) {
  const { statusCode, title } = props
  const reason = [title, REASONS.get(Number(statusCode))].find(Boolean) ?? 'An unexpected error has occurred'
  const text = statusCode ? `${statusCode}: ${reason}` : 'Application error: a client-side exception has occurred'
  return (
    <>
      <NextError {...props} />
      {HAS_HEAD_HELPER ? (
        <Head>
          <title>{text}</title>
        </Head>
      ) : (
        <title>{text}</title>
      )}
    </>
  )
}
