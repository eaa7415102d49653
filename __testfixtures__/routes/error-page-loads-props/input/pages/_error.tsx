import type { NextPageContext } from 'next'
import NextError, { type ErrorProps } from 'next/error'

export default function Failure({ statusCode, isHome }: ErrorProps & { isHome: boolean }) {
  return <h1>{isHome ? 'No home' : statusCode}</h1>
}

Failure.getInitialProps = async (context: NextPageContext) => ({
  ...(await NextError.getInitialProps(context)),
  isHome: context.asPath === '/',
})
