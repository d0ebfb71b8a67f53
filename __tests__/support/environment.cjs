const { TestEnvironment } = require('jest-environment-jsdom');

/** jsdom, with the streams and responses that it lacks and every browser has. */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    Object.assign(this.global, { ReadableStream, Response, TextDecoder, TextEncoder });
  }
};
