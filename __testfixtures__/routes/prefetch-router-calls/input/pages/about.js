import Router from 'next/router'

export default function About() {
  function warm() {
    Router.prefetch('/api/leave')
  }
  return <button onFocus={warm}>Leave</button>
}
