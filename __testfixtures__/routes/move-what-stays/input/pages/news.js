export const getStaticProps = () => ({ props: {} })

export default () => <p>News</p>
