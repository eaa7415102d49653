import { useState } from 'react'

export default function Steps({ children: steps }) {
  const [isBold] = useState(false)
  return <ol data-bold={isBold} data-last={steps[1].props.id}>{steps}</ol>
}
