export const Frame = ({ children }) => <main>{children}</main>
