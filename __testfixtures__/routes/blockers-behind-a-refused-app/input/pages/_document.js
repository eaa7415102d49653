import Document from 'next/document'

export default class MyDocument extends Document {
  static async getInitialProps(context) {
    context.res.setHeader('X-Frame-Options', 'DENY')
    return Document.getInitialProps(context)
  }
}
