export const Body = ({ children }) => <body className="paper">{children}</body>
