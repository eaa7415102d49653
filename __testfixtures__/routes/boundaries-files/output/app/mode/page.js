"use client";

import theme from "../../lib/theme";

export default () => <p>{theme.mode}</p>;
