'use client'

import { SignedIn as Box } from '@clerk/clerk-react'

export default function RenamedGuard() {
  return (
    <Box>
      <title>Hidden by a package</title>
      <h1>Hidden by a package</h1>
    </Box>
  )
}
