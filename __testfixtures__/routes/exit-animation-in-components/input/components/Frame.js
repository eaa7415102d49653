import { usePathname } from 'next/navigation'
import { Swap } from './Swap'

export const Frame = ({ children }) => <Swap id={usePathname()}>{children}</Swap>
