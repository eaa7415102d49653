import type { GetServerSidePropsContext } from 'next'

export async function getServerSideProps({ req }: GetServerSidePropsContext) {
  const { theme = 'light' } = req.cookies
  return { props: { text: `${theme} ${req.cookies['cart-id']}` } }
}

export default function Keys({ text }: { text: string }) {
  return <h1>{text}</h1>
}
