import Document from 'next/document'

export default class extends Document {
  static getInitialProps(context) {
    context.res.setHeader('X-Frame-Options', 'DENY')
    return Document.getInitialProps(context)
  }

  render() {
    return <html />
  }
}
