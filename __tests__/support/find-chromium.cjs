const { findChromium } = require('../../scripts/chromium.cjs');

// Found before the workers start, since two that unpack the fallback at once would spoil each other's copy.
module.exports = () => {
  try {
    process.env.CHROME_PATH = findChromium();
  } catch {
    // The tests that need a browser fail with this error themselves, and the others can still run.
  }
};
