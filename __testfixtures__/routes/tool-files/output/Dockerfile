FROM node:22
WORKDIR /site
COPY package.json next.config.js ./
COPY app ./app
RUN npm install && npx next build
