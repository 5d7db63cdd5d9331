import { test } from '@playwright/test';
import { Multiset } from '../src/index.js';
import { expect } from './app.js';
import { openScript } from './script-panel.js';

test('a link does not run; Run records steps to scrub, and what is shown can be kept', async ({
  page,
  baseURL,
}) => {
  const script = `let m = A.insert('fig');
m = m.insert('pear', 2);
m = m.remove('fig', 2);
console.log('<b>left</b>', await Promise.resolve(m));
show(m, 'left');`;
  const panel = await openScript(page, baseURL, script, { A: Multiset.of('fig') });
  await expect(page.getByText('This script has not run')).toBeVisible();
  await expect(panel.output).toBeEmpty();
  await expect(page.locator('iframe')).toHaveCount(0);

  await panel.run();
  await expect(panel.output).toContainText('<b>left</b> {pear: 2}');
  await expect(panel.chart.getByRole('columnheader')).toHaveText(['Element', 'left']);
  await panel.button('Add to workspace: left').click();
  await expect(panel.button('Added as left')).toBeVisible();
  await panel.expectAccessible();

  await panel.button('Previous step').click();
  await expect(panel.step).toContainText("m ← m.insert('pear', 2)");
  await expect(panel.row('pear')).toContainText('+2');
  await expect(panel.row('pear').locator('[data-mark=gained]')).toHaveCount(2);
  await panel.expectMarked('step', 2);
  await page.keyboard.press('ArrowRight');
  await expect(panel.row('fig').locator('[data-mark=cancelled]')).toHaveCount(2);
  await expect(panel.step).toContainText(/Before\{fig: 2, pear: 2\}.*After\{pear: 2\}/);
  await panel.expectMarked('step', 3);

  await panel.row('fig').click();
  const history = page.getByRole('region', { name: 'Count over time' });
  await expect(history.getByRole('listitem')).toHaveText([/0 → 1/, /0 → 2/, /2 → 0/]);
  await panel.button('Previous change').click();
  await expect(panel.slider).toHaveValue('2');
  await panel.button('Play').click();
  await expect(panel.slider).toHaveValue('4');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('.monaco-editor').first()).toHaveClass(/vs-dark/);
  await panel.expectAccessible();

  await panel.tab('Explore').click();
  await expect(panel.box('left')).toHaveValue('{pear: 2}');
});

test('the editor knows the real types, runs on Ctrl+Enter despite them, and can be left', async ({
  page,
  baseURL,
}) => {
  const script = `import { MultiSet } from 'multiset-lab/mset';
console.log(A.insert(7), MultiSet.from('a').len());
`;
  const panel = await openScript(page, baseURL, script, { A: Multiset.of('fig') });
  await expect(page.getByText('1 type warning')).toBeVisible({ timeout: 60_000 });
  await expect(page.getByText("'number' is not assignable")).toBeVisible();

  await panel.code.click();
  await page.keyboard.press('Control+End');
  await page.keyboard.type('A.symm');
  await expect(page.locator('.suggest-widget')).toContainText('symmetricDifference');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Control+K');
  await page.keyboard.press('Control+I');
  await expect(page.getByText('the gap between the two counts')).toBeVisible();

  await page.keyboard.press('Control+Enter');
  await expect(panel.output).toHaveText('{7: 1, fig: 1} 1');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(panel.button('Line 2')).toBeFocused();

  await panel.button('Examples').click();
  await panel.button('Find the bug').click();
  await expect(panel.code).toContainText('till');
  await panel.button('Undo').click();
  await expect(panel.code).toContainText('A.symmetricDifference');
});

test('a failing schedule fills the timeline, and its error is at the line that threw', async ({
  page,
  baseURL,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  const script = `import * as vstd from 'multiset-lab/vstd';
vstd.assume(true, 'a fair coin');
vstd.checkInterleavings(() => {
  const share = vstd.FracGhost.new(0, 2);
  function* take() { share.split(1); yield; }
  return { threads: { left: take, right: take } };
});`;
  const panel = await openScript(page, baseURL, script);
  await panel.run('Failed');
  await expect(panel.alert).toContainText('Line 5: ContractError');
  await expect(panel.output).toContainText('Taken on trustassume: a fair coin (line 2)');
  await expect(panel.chart.getByRole('columnheader')).toHaveText(['Element', 'tokens']);
  await panel.expectMarked('error', 5);
  await panel.slider.fill('2');
  await expect(panel.step).toContainText('leftshare.split(1)');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await panel.expectAccessible();
});

test("the library's readers work in the sandbox, which can load nothing", async ({
  page,
  baseURL,
}) => {
  const script = `import { readMultiset } from 'multiset-lab';
console.log((await readMultiset('k,n\\na,2', { name: 'x.csv', countColumn: 'n' })).multiset);
console.log((await readMultiset('[1, 1]', { name: 'x.json' })).multiset);`;
  const panel = await openScript(page, baseURL, script);
  await panel.run();
  await expect(panel.output).toHaveText('{a: 2}{1: 2}');
});

test('a long run of a large multiset keeps the changed row in view', async ({ page, baseURL }) => {
  const script = `let m = Multiset.from(Array(10_000).keys());
for (let i = 0; i < 20_000; i++) m = m.insert(i % 10_000);`;
  const panel = await openScript(page, baseURL, script);
  await panel.run();
  await panel.slider.fill('15002');
  await expect(panel.row('5000')).toContainText('3+1');
  await expect(panel.row('5000')).toBeInViewport();
  expect(await panel.chart.getByRole('row').count()).toBeLessThan(100);
});

test('without Monaco a text area does the work, and Explore never asks for either', async ({
  browser,
  baseURL,
}) => {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.route(/editor-view/, (route) => route.abort());
  await page.goto(baseURL!);
  await expect(page.getByRole('region', { name: 'Result' })).toContainText('apple');
  expect(requested.filter((url) => /ScriptTab|editor|script-language/.test(url))).toEqual([]);

  const panel = await openScript(page, baseURL, '// Soon.');
  await panel.editor.fill('console.log(6 * 7)');
  await page.keyboard.press('Control+Enter');
  await expect(panel.output).toHaveText('42');
  expect(requested.some((url) => /editor-view/.test(url))).toBe(true);
  await page.close();
});
