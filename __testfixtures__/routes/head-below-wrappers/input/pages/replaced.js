import Head from 'next/head'
import { Members } from '../components/Members'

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
