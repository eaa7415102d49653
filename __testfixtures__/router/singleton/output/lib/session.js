import { Router } from "./navigation/router";

export function signOut() {
  Router.push("/login", { scroll: false });
}

export const restart = () => window.location.reload();
