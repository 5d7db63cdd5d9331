import { expect, test } from './app';

test('two pasted word lists are drawn step by step and explained', async ({ app }) => {
  await app.box('A').fill('the\ncat\nsat\non\nthe\nmat\n');
  await app.box('B').fill("the dog didn't sit on the the mat");
  await expect(app.result).toContainText(
    "{cat: 1, didn't: 1, dog: 1, mat: 1, on: 1, sat: 1, sit: 1, the: 3}",
  );
  await expect(app.chart.getByRole('columnheader')).toHaveText([
    'Element',
    'A',
    'B',
    'A − B',
    '(A − B) ⊎ B',
  ]);
  await app.button('the').click();
  await expect(app.explanation).toContainText('the: max(2 − 3, 0) = 0, then 0 + 3 = 3');
  await expect(app.explanation).toContainText('B would take away 3, but A has only 2');
});

test('lists of many lines can be pasted', async ({ app }) => {
  await app.box('A').fill('yes\r\nno\r\n'.repeat(3000));
  await app.box('B').fill('maybe\n'.repeat(100_000));
  await expect(app.result).toContainText('{maybe: 100000, no: 3000, yes: 3000}');
});

test('pasted sentences can be counted as words', async ({ app }) => {
  await app.box('A').fill('To be, or not to be.');
  await app.button('Count single words').click();
  await expect(app.box('A')).toHaveValue('{To: 1, be: 2, not: 1, or: 1, to: 1}');
});

test('one click on an operation is enough', async ({ app, page }) => {
  await page.getByRole('button', { name: 'Union larger count' }).click();
  await expect(app.result).toContainText('{apple: 3, fig: 1, pear: 2}');
  await page.getByRole('button', { name: 'Sum add counts' }).click();
  await expect(app.expression).toHaveValue('A ⊎ B');
  await expect(app.result).toContainText('{apple: 4, fig: 1, pear: 2}');
  await app.button('More').click();
  await page.getByRole('button', { name: 'Product' }).click();
  await expect(app.result).toContainText('(apple, pear): 6');

  await app.expression.fill('(A − B)');
  await page.getByRole('button', { name: 'Intersection' }).click();
  await page.keyboard.type('A');
  await expect(app.expression).toHaveValue('(A − B) ∩ A');
});

test('a count is edited by button, field, keys and drag, and the text keeps step', async ({
  app,
  page,
}) => {
  const figs = (count) => expect(app.box('A')).toHaveValue(`{apple: 3, fig: ${count}}`);
  await app.chart.getByRole('button', { name: 'One more fig in A' }).click();
  await figs(2);
  await app.count('fig', 'A').fill('1.5');
  await page.keyboard.press('Enter');
  await expect(app.alert).toContainText('"1.5" is not a whole number');
  await app.count('fig', 'A').fill('3');
  await page.keyboard.press('Enter');
  await expect(app.alert).toHaveCount(0);
  await page.keyboard.press('ArrowDown');
  await figs(2);
  await app.bar('fig', 'A').press('ArrowLeft');
  await figs(1);
  await expect(app.count('fig', 'A')).toHaveValue('1');

  const { x, y, width, height } = await app.bar('fig', 'A').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 200, y, { steps: 8 });
  await page.mouse.up();
  await expect(app.box('A')).toHaveValue(/fig: ([5-9]|\d\d)\}/);
  const dragged = await app.box('A').inputValue();
  await app.button('Undo').click();
  await figs(1);
  await page.keyboard.press('Control+Shift+Z');
  await expect(app.box('A')).toHaveValue(dragged);
});

test('errors are underlined and mended, and destroy nothing', async ({ app, page }) => {
  await app.box('A').fill('{apple: 3, fig: 1.5}');
  await expect(app.alert).toContainText('The count "1.5" is not a whole number');
  await expect(page.locator('mark')).toHaveText('1.5');
  await expect(app.result).toContainText('{apple: 3, fig: 1, pear: 2}');
  await app.button('Revert').click();

  await app.expression.fill('A ∩ b');
  await expect(app.alert).toHaveText('Unknown multiset "b". Did you mean "B"?');
  await expect(app.result).not.toContainText('apple');
  await app.button('Use B').click();
  await expect(app.result).toContainText('{apple: 1}');
});

test('multisets are added, renamed, duplicated, hidden and deleted', async ({ app, page }) => {
  await app.button('Add multiset').click();
  await page.keyboard.type('kiwi kiwi');
  await expect(app.count('kiwi', 'C')).toHaveValue('2');
  await page.getByRole('textbox', { name: 'Name of B' }).fill('Sold');
  await page.keyboard.press('Enter');
  await expect(app.expression).toHaveValue('(A − Sold) ⊎ Sold');
  await app.button('Duplicate A').click();
  await expect(app.box('B')).toHaveValue('{apple: 3, fig: 1}');
  await app.button('Hide the column of C').click();
  await expect(app.names).toHaveText(['apple', 'fig', 'pear']);
  await app.button('Delete A').click();
  await expect(app.alert).toContainText('Unknown multiset "A"');
  await page.keyboard.press('Control+Z');
  await expect(app.result).toContainText('{apple: 3, fig: 1, pear: 2}');
});

test('elements are added, renamed and removed', async ({ app, page }) => {
  await app.button('Add element').click();
  await page.getByRole('textbox', { name: 'New element' }).fill('new york');
  await page.keyboard.press('Enter');
  await expect(app.box('A')).toHaveValue('{apple: 3, fig: 1, "new york": 1}');
  await expect(app.explanation).toContainText('new york');
  await app.button('Rename element').click();
  await page.getByRole('textbox', { name: 'Rename' }).fill('fig');
  await page.keyboard.press('Enter');
  await expect(app.explanation).toContainText('fig: max(2 − 0, 0)');
  await app.button('Remove element').click();
  await expect(app.names).toHaveText(['apple', 'pear']);
});

test('a false comparison names the elements that break it', async ({ app }) => {
  await app.expression.fill('{elm: 4} ⊆ {elm: 3, oak: 9}');
  await expect(app.result).toContainText(/false.*elm is over by 1/);
  await app.expression.fill('{ash: 3, yew: 1} = {ash: 1, yew: 3}');
  await expect(app.result).toContainText(/ash: 2 too many.*yew: 2 too few/);
});

test('explosions are refused, and long work can be cancelled', async ({ app, page }) => {
  await app.box('A').fill(Array.from({ length: 1400 }, (_, i) => `w${i}`).join(' '));
  await app.expression.fill('(A + {x: 9^9^9})');
  await expect(app.alert).toContainText('power is too large');
  await app.expression.fill('A × (A × B)');
  await expect(app.alert).toContainText('3,920,000 pairs');
  await app.expression.fill('A × A');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await app.button('Cancel').click();
  await expect(app.chart).toContainText('Cancelled');
  await app.expression.fill('|A|');
  await expect(app.result).toContainText('1400');
});
