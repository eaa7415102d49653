import type { GetServerSideProps } from 'next'

export const getServerSideProps: GetServerSideProps = async ({ req }) => ({
  props: { isPhone: /Mobile/.test(req.headers['user-agent'] ?? '') },
})
