import dynamic from 'next/dynamic'

const Frame = ({ children }) => <main>{children}</main>

export default dynamic(() => Promise.resolve(Frame), { ssr: false })
