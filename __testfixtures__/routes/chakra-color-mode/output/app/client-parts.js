'use client'

import { ColorModeScript } from '@chakra-ui/react'

export function ClientColorModeScript() {
  return <ColorModeScript initialColorMode="dark" />
}
