const Beta = () => <p>Beta</p>
if (process.env.NEXT_PUBLIC_CLOSED) Beta.auth = true

export default Beta
