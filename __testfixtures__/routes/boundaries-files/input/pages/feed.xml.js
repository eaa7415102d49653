"use client";

export default function Feed() {
  return null;
}

export function getServerSideProps({ res }) {
  res.setHeader("Content-Type", "text/xml");
  res.end("<rss />");
  return { props: {} };
}
