import { extendTheme } from "@chakra-ui/react";

export default extendTheme({ mode: "dark" });
