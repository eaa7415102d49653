import { StyledJsxRegistry } from "../lib/app-router/styled-jsx-registry";
import { ClientColorModeScript } from "./client-parts";

export default function RootLayout({ children }) {
  return (
    <html suppressHydrationWarning>
      <body suppressHydrationWarning>
        <ClientColorModeScript />
        <StyledJsxRegistry>{children}</StyledJsxRegistry>
      </body>
    </html>
  );
}
