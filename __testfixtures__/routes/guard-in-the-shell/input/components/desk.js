export default ({ children }) => <main><nav>Payroll</nav>{children}</main>
