import Router from "next/router";

export default () => <button onClick={() => Router.back()} />;
