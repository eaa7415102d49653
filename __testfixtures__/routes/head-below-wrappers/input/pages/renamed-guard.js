import { SignedIn as Box } from '@clerk/clerk-react'
import Head from 'next/head'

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
