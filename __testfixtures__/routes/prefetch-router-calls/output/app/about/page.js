'use client'

export default function About() {
  function warm() {
  }
  return <button onFocus={warm}>Leave</button>
}
