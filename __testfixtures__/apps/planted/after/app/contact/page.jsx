'use client'

export default function Contact() {
  function send(event) {
    event.preventDefault()
    fetch('/api/leave', { method: 'POST', body: event.target.email.name })
  }
  return (
    <form onSubmit={send}>
      <input name="email" type="email" required /> <button>Send</button>
    </form>
  )
}
