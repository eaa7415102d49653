export const Account = ({ children }) => <aside>{children}</aside>
export const Billing = ({ children }) => <section>{children}</section>
