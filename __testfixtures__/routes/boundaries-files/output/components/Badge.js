"use client";

export default function Badge({ text }) {
  return (
    <b>
      {text}
      <style jsx>{`b { color: teal; }`}</style>
    </b>
  );
}
