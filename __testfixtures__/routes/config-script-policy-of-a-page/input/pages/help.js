export default function Page() {
  return <p>{"Send a Content-Security-Policy such as script-src 'self'"}</p>
}
