export default function Form() {
  return <h1>Form</h1>
}

Form.getInitialProps = (ctx) => {
  if (ctx.res && !ctx.query.email) {
    ctx.res.writeHead(308, { Location: '/desk' })
    ctx.res.end()
  }
  return { step: 1 }
}
