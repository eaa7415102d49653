import Router from "next/router";

export function signOut() {
  Router.push("/login", undefined, { scroll: false });
}

export const restart = () => Router.reload();
