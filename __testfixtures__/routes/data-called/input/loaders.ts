import type { GetServerSideProps } from 'next'

const MINUTES = { short: 2 }

export const staticPage = (title: string) => ({
  getStaticProps: async () => ({ props: { title }, revalidate: MINUTES.short * 60 }),
})

export const getServerSideProps: GetServerSideProps = async ({ req }) => ({
  props: { agent: req.headers['user-agent'] },
})
