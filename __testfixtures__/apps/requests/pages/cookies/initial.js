export default function Shown({ text }) {
  return <h1>{text}</h1>
}

Shown.getInitialProps = ({ req }) => ({ text: String(req.cookies.sid) })
