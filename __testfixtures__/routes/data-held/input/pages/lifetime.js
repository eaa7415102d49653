export const getStaticProps = () => ({ props: {}, revalidate: Number(process.env.LIFETIME) })
export default () => <p>Page</p>
