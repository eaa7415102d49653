import Document, { Html, Head, Main, NextScript } from "next/document";

export default class TrailsDocument extends Document {
    static async getInitialProps(ctx) {
        const initialProps = await Document.getInitialProps(ctx);
        return { ...initialProps };
    }

    render() {
        return (
            <Html lang="en" data-season="autumn">
                <Head>
                    <meta name="theme-color" content="#145a32" />
                </Head>
                <body>
                    <Main />
                    <div id="dialogs" />
                    <NextScript />
                </body>
            </Html>
        );
    }
}
