'use client'

import { SignedIn as Box } from '@clerk/clerk-react'
import Head from '../../lib/app-router/head'

export default function RenamedGuard() {
  return (
    <Box>
      <Head>
        <title>Hidden by a package</title>
      </Head>
      <h1>Hidden by a package</h1>
    </Box>
  )
}
