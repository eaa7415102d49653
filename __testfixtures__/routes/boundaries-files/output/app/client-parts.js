"use client";

import { ColorModeScript } from "@chakra-ui/react";
import theme from "../lib/theme";

export function ClientColorModeScript() {
  return <ColorModeScript initialColorMode={theme.mode} />;
}
