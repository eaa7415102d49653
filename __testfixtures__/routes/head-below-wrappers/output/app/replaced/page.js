'use client'

import { Members } from '../../components/Members'
import Head from '../../lib/app-router/head'

export default function Replaced() {
  return (
    <Members>
      <Head>
        <title>Hidden by an assignment</title>
      </Head>
      <h1>Hidden by an assignment</h1>
    </Members>
  )
}
