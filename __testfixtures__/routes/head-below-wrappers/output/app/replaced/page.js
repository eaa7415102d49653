'use client'

import { Members } from '../../components/Members'

export default function Replaced() {
  return (
    <Members>
      <title>Hidden by an assignment</title>
      <h1>Hidden by an assignment</h1>
    </Members>
  )
}
