// Installs the dependencies when they are missing or no longer match the lock file. It writes to
// stderr only, since it also runs inside `npm pack`, whose output other programs read.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const packagesIn = (path) => (existsSync(path) ? JSON.parse(readFileSync(path)).packages : {});
const installed = packagesIn('node_modules/.package-lock.json');
const outdated = Object.entries(packagesIn('package-lock.json')).some(
  ([path, wanted]) => path && !wanted.optional && installed[path]?.version !== wanted.version,
);

if (outdated) {
  console.error('Installing dependencies with npm ci…');
  // No dependency needs its install script, and ours would build the project a second time.
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    stdio: ['ignore', 2, 2],
  });
}
