export const Card = ({ wide, children }) => <div data-wide={wide}>{children}</div>

export const withTheme = (App) => (props) => (
  <div className="theme">
    <App {...props} />
  </div>
)
