const Router = require("next/router").default;

module.exports = () => Router.asPath;
