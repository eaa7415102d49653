export const getStaticProps = () => (process.env.DOWN ? { notFound: true, revalidate: 5 } : { props: {} })
export default () => <p>Page</p>
