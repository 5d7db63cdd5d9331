import { expect, test } from './app.js';

async function openPanel({ page, button }) {
  await button('Code').click();
  const panel = page.getByRole('dialog', { name: 'The same in other languages' });
  return {
    panel,
    language: (name) => panel.getByRole('radio', { name, exact: true }),
    code: (name) => panel.getByRole('group', { name: `${name} code` }),
  };
}

test('shows the expression in each language, by keyboard, and copies it', async ({
  app,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.expression.fill('A ∪ B');
  const { panel, language, code } = await openPanel(app);
  await expect(language('TypeScript')).toBeFocused();
  const lines = {
    TypeScript: 'const result = A.union(B);',
    Python: 'result = A | B',
    SQL: '(SELECT * FROM "B" EXCEPT ALL SELECT * FROM "A")',
    Elixir: 'result = Ms.union(a, b)',
    Rust: 'let result = union_max(&a, &b);',
    Verus: 'let result = union_max(a, b);',
  };
  for (const [name, line] of Object.entries(lines)) {
    await expect(code(name)).toContainText(line);
    await app.page.keyboard.press('ArrowRight');
  }

  await language('SQL').check();
  await expect(panel.getByRole('definition')).toHaveText([
    '{apple: 3, fig: 1, pear: 2}',
    '{apple: 4, fig: 1, pear: 2}',
  ]);
  await panel.getByRole('button', { name: 'Copy' }).click();
  const copied = await app.page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe(await code('SQL').textContent());
  expect(copied).toMatch(/^WITH\n/);
  await app.expectAccessible();

  await app.page.keyboard.press('Escape');
  await expect(app.button('Code')).toBeFocused();
  await app.button('Code').click();
  await expect(language('SQL')).toBeChecked();
});

test('says what a language cannot hold, on a dark phone', async ({ app }) => {
  await app.page.setViewportSize({ width: 360, height: 740 });
  await app.page.emulateMedia({ colorScheme: 'dark' });
  await app.box('A').fill('{1, true, "<b>bold</b>"}');
  await expect(app.result).toContainText('bold');
  const { panel, language, code } = await openPanel(app);
  await expect(code('TypeScript')).toContainText(`['<b>bold</b>', 1]`);
  await language('Python').check();
  await expect(panel.getByRole('status')).toContainText('In Python 1 == True');
  await expect(code('Python')).toContainText('result = (A - B) + B');
  expect(await panel.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  await app.expectAccessible();
});

test('leaves out a multiset past the limit, and still writes the expression', async ({ app }) => {
  await app.box('A').fill(Array.from({ length: 2001 }, (_, i) => `w${i}`).join(' '));
  await expect(app.result).toContainText('2,003 distinct');
  const { panel, code } = await openPanel(app);
  await expect(panel.getByRole('status')).toContainText('The code leaves A empty');
  await expect(code('TypeScript')).toContainText('A.difference(B).sum(B)');
  await expect(code('TypeScript')).toContainText(`['pear', 2]`);
});

test('gives the fault of a broken expression, and the first multiset for none', async ({ app }) => {
  await app.expression.fill('A ⊎ b');
  const { panel, code } = await openPanel(app);
  await expect(panel.getByRole('alert')).toContainText('Unknown multiset "b"');
  await panel.getByRole('button', { name: 'Close' }).click();
  await app.expression.fill('');
  await app.button('Code').click();
  await expect(code('TypeScript')).toContainText('const result = A;');
});
