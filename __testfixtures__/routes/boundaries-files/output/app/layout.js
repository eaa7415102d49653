import { ClientColorModeScript } from "./client-parts";
import { StyledJsxRegistry } from "../lib/app-router/styled-jsx-registry";

export default function RootLayout({ children }) {
  return (
    <html suppressHydrationWarning>
      <body>
        <ClientColorModeScript />
        <StyledJsxRegistry>{children}</StyledJsxRegistry>
      </body>
    </html>
  );
}
