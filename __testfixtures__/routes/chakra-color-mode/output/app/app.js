'use client'

import { ChakraProvider } from '@chakra-ui/react'

export default function App({ children }) {
  return <ChakraProvider>{children}</ChakraProvider>
}
