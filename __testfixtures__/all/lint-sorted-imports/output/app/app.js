"use client";

import { Nav } from "@/components/nav";

export default function App({ children }) {
  return (
    <>
      <Nav />
      {children}
    </>
  );
}
