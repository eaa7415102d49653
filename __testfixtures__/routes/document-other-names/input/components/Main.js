export const Main = ({ children }) => <main className="sheet">{children}</main>
