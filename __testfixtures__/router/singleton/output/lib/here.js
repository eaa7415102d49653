const { liveRouter: Router } = require("./navigation/compat-router");

module.exports = () => Router.asPath;
