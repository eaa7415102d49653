export const getServerSideProps = ({ req }) => ({ props: { address: req.socket.remoteAddress } })
export default () => <p>Page</p>
