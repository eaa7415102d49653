export const getServerSideProps = ({ req }) => ({ props: { cookie: req.headers.cookie ?? '' } })
