// Turns what getServerSideProps or getStaticProps returns into props, a 404 or a redirect.
import type { Route } from 'next'
import { headers } from 'next/headers'
import { notFound, permanentRedirect, redirect } from 'next/navigation'
import { HAS_SUPERJSON } from '../facts'

export interface DataResult {
  props?: unknown
  notFound?: boolean
  redirect?: { destination: string; permanent?: boolean; statusCode?: number }
}

export type PropsOf<Result> = Awaited<Extract<Result, { props: unknown }>['props']>

/** Calls getServerSideProps. Its context has `req.headers`, and whatever else is given here. */
export async function propsFrom<Result>(
  getServerSideProps: (context: never) => Result,
  context: { req?: object; [key: string]: unknown } = {},
): Promise<PropsOf<Awaited<Result>>> {
  const req = { headers: Object.fromEntries(await headers()), ...context.req }
  return (await propsOf(await getServerSideProps({ ...context, req } as never))) as PropsOf<Awaited<Result>>
}

/** It throws for a 404 or a redirect, so do not call it inside a `try`. */
export async function propsOf(result: unknown): Promise<unknown> {
  const { props, notFound: isMissing, redirect: target } = result as DataResult
  if (isMissing) notFound()
  if (target && (target.permanent || target.statusCode === 308 || target.statusCode === 301)) {
    permanentRedirect(target.destination as Route)
  }
  if (target) redirect(target.destination as Route)
  return asJson(await props)
}

/** Props reached the browser as JSON. React refuses some values that JSON takes, such as an instance of a class. */
export function asJson(props: unknown): unknown {
  // HAS_SUPERJSON: superjson also kept a Date, a Map, a Set or a BigInt, and so does React.
  return HAS_SUPERJSON ? structuredClone(props ?? {}) : JSON.parse(JSON.stringify(props ?? {}))
}
