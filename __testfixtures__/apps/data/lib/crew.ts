import type { GetServerSideProps, GetServerSidePropsContext, GetServerSidePropsResult } from 'next'

type Load<Props> = (context: GetServerSidePropsContext, sailor: string) => Promise<GetServerSidePropsResult<Props>>

const sailorOf = ({ req }: Pick<GetServerSidePropsContext, 'req'>) => req.cookies.sailor

export function withSailor<Props extends object>(load: Load<Props>): GetServerSideProps<Props> {
  return async (context) => {
    const sailor = sailorOf({ req: context.req })
    if (!sailor) return { redirect: { destination: `/gate?next=${encodeURIComponent(context.resolvedUrl)}`, statusCode: 307 } }
    return load(context, sailor)
  }
}
