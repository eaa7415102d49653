'use client'

import { ChakraProvider } from '@chakra-ui/react'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return <ChakraProvider>{children}</ChakraProvider>
}
