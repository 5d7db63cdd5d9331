import { createServer } from 'node:http';
import { test } from '@playwright/test';
import { expect } from './app.js';
import { openScript } from './script-panel.js';

/** Tries each way of reaching `origin` and the page's storage, and gives the databases it saw. */
const probe = (origin) => `(async () => {
  const attempt = (work) => Promise.race([
    new Promise((done) => done(work())).catch(() => {}),
    new Promise((done) => setTimeout(done, 3000)),
  ]);
  const settled = (target) => new Promise((done) => (target.onerror = target.onloadend = done));
  // The browser's own fetch and import, and not the runtime's stand-ins.
  let owner = self;
  do owner = Object.getPrototypeOf(owner); while (!Object.hasOwn(owner, 'fetch'));
  await Promise.all([
    () => owner.fetch.call(self, '${origin}/fetch', { mode: 'no-cors' }),
    () => (0, eval)('import("${origin}/import")'),
    () => importScripts('${origin}/importScripts'),
    () => settled(new WebSocket('${origin.replace('http', 'ws')}/socket')),
    () => settled(new EventSource('${origin}/events')),
    () => new FontFace('f', 'url(${origin}/font)').load(),
    () => {
      const request = new XMLHttpRequest();
      request.open('GET', '${origin}/xhr');
      request.send();
      return settled(request);
    },
  ].map(attempt));
  const databases = await attempt(() => indexedDB.databases());
  return 'databases: [' + (databases ?? []).map(({ name }) => name) + ']';
})()`;

test('a script reaches neither the network nor storage, though a plain worker reaches both', async ({
  page,
  baseURL,
}) => {
  const reached = new Set();
  const server = createServer((request, response) => {
    reached.add(request.url);
    response.writeHead(404, { 'Access-Control-Allow-Origin': '*' }).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    const source = probe(`http://127.0.0.1:${server.address().port}`);
    const script = `console.log(await ${source});
      console.log(self.origin, typeof document, typeof parent, typeof localStorage, typeof Worker);`;
    const panel = await openScript(page, baseURL, script);
    await panel.run();
    await expect(panel.output).toContainText('databases: []');
    await expect(panel.output).toContainText('null undefined undefined undefined undefined');
    expect([...reached]).toEqual([]);

    const control = await page.evaluate((code) => {
      const worker = new Worker(URL.createObjectURL(new Blob([`${code}.then(postMessage)`])));
      return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
    }, source);
    expect(control).toContain('multiset-lab');
    expect([...reached].sort()).toEqual([
      '/events',
      '/fetch',
      '/font',
      '/import',
      '/importScripts',
      '/socket',
      '/xhr',
    ]);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

for (const [what, forever] of [
  ['an endless loop', 'while (true) {}'],
  [
    'a promise that queues itself',
    'const again = () => { Promise.resolve().then(again); }; again();',
  ],
]) {
  test(`${what} is stopped, and after a reload is there but not run`, async ({ page, baseURL }) => {
    const script = `const m = Multiset.of('kept'); console.log('started');\n${forever}`;
    const panel = await openScript(page, baseURL, script);
    await panel.run('Running…');
    await expect(panel.output).toHaveText('started');
    await panel.button('Stop').click();
    await expect(panel.status).toHaveText('Stopped');
    await expect(page.locator('iframe')).toHaveCount(0);
    await expect(panel.row('kept')).toBeVisible();

    await panel.run('Running…');
    await page.reload();
    await expect(page.getByText('This script has not run')).toBeVisible();
    await expect(panel.code).toContainText('started');
    await expect(panel.editor).toBeEditable();
    await expect(panel.output).toBeEmpty();
  });
}

test('the time limit ends a run, and names the line that it was at', async ({ page, baseURL }) => {
  await page.clock.install();
  const script = `const start = performance.now();
let hasSpoken = false;
while (true) hasSpoken ||= performance.now() > start + 300 && !console.log('looping');`;
  const panel = await openScript(page, baseURL, script);
  await panel.run('Running…');
  await expect(panel.output).toContainText('looping');
  await page.clock.fastForward(10_000);
  await expect(panel.alert).toContainText(/^Line 3: .*time limit of 10 seconds/);
});

for (const [what, script, message] of [
  [
    'a forged message',
    `JSON.stringify = () => '{"type":"print","text":{}}'; console.log(1);`,
    'not allowed',
  ],
  [
    'a rejection that nothing handles',
    `\nPromise.reject(new Error('lost'));`,
    'Line 2: Error: lost',
  ],
]) {
  test(`${what} ends the run`, async ({ page, baseURL }) => {
    const panel = await openScript(page, baseURL, script);
    await panel.run('Failed');
    await expect(panel.alert).toContainText(message);
  });
}
