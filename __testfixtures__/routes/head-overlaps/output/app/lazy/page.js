'use client'

import dynamic from 'next/dynamic'
import Head from '../../lib/app-router/head'

const Alert = dynamic(() => import('../../components/Alert'))

export default function Lazy() {
  return (
    <>
      <Head>
        <meta name="robots" content="all" />
      </Head>
      <Alert text="noindex" />
    </>
  )
}
