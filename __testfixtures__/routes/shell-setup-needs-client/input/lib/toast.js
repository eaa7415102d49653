export const Toast = ({ children }) => <p role="status">{children}</p>
