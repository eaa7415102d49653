const settings = {
    basePath: "/outdoors",
    trailingSlash: true,
};

module.exports = settings;
