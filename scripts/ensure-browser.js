// Makes sure that the browser tests have a Chrome or Chromium, and says which.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findChrome } from './find-browser.js';

const available = () => findChrome() ?? [chromium.executablePath()].find(existsSync);

function run(command, timeout) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, { shell: true, stdio: 'inherit', env, timeout });
}

if (!available()) {
  console.log('No Chrome or Chromium on PATH or in CHROME_PATH. Downloading Playwright’s…');
  run('npx playwright install --no-shell chromium', 240_000);
}
if (!available() && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
  console.log('The download failed. Installing Debian’s chromium with apt…');
  run(
    'apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core',
  );
}
if (!available()) {
  console.error('Found no browser. Install Chrome or Chromium, or set CHROME_PATH to one.');
  process.exit(1);
}
console.log(`Browser tests use ${available()}`);
