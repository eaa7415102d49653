import type { GetServerSideProps } from 'next'

export const getServerSideProps: GetServerSideProps = async ({ params }) => ({ props: { tag: params?.tag as string } })

export default function Tag({ tag }: { tag: string }) {
  return <h1>{tag}</h1>
}
