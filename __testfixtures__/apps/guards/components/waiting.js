import { Suspense } from 'react'

const Waiting = ({ children }) => <Suspense fallback={<p>Wait</p>}>{children}</Suspense>

export default Waiting
