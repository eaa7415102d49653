// Runs getServerSideProps from a page under app/.
import { propsOf } from './data-result'
import type { PropsOf } from './data-result'
import { requestContext } from './request-context'
import type { RouteProps } from './request-context'
import { decodeParams } from './route-params'

export async function loadServerSideProps<Result>(
  getServerSideProps: (context: never) => Result,
  route: string,
  { params, searchParams }: RouteProps,
): Promise<PropsOf<Awaited<Result>>> {
  const context = await requestContext(route, decodeParams(await params), await searchParams)
  return (await propsOf(await getServerSideProps(context as never))) as PropsOf<Awaited<Result>>
}
