import { createContext } from 'react'

export const IsPhone = createContext(false)

export { getServerSideProps } from './device-shared'
