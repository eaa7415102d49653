import type { GetServerSidePropsContext, InferGetServerSidePropsType } from 'next'

export async function getServerSideProps({ req, query, resolvedUrl }: GetServerSidePropsContext) {
  const { sailor = 'stranger' } = req.cookies
  if (query.leave) {
    return { redirect: { destination: 'https://harbour.example/', permanent: true } }
  }
  return { props: { sailor, flag: req.headers['x-flag'] ?? 'no flag', resolvedUrl } }
}

export default function Gate({ sailor, flag, resolvedUrl }: InferGetServerSidePropsType<typeof getServerSideProps>) {
  return <h1>{[sailor, flag, resolvedUrl].join(' | ')}</h1>
}
