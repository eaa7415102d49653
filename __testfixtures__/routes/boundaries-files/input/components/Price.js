import { useState } from "react";

export const CURRENCY = "EUR";

export default function Price() {
  return <b>{useState(CURRENCY)[0]}</b>;
}
