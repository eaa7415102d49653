export const getStaticPaths = () => ({ paths: [], fallback: process.env.FULL ? false : 'blocking' })
export const getStaticProps = () => ({ props: {} })
export default () => <p>Page</p>
