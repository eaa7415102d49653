import type { GetServerSideProps } from 'next'
import { createContext } from 'react'

export const IsPhone = createContext(false)

export const getServerSideProps: GetServerSideProps = async ({ req }) => ({
  props: { isPhone: /Mobile/.test(req.headers['user-agent'] ?? '') },
})
