// The app as its users meet it: by role and accessible name.
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

export { expect };

export function appOn(page) {
  const chart = page.getByRole('region', { name: 'Chart' });
  const button = (name) => page.getByRole('button', { name, exact: true });
  return {
    page,
    chart,
    button,
    result: page.getByRole('region', { name: 'Result' }),
    explanation: page.getByRole('region', { name: 'Explanation' }),
    expression: page.getByRole('textbox', { name: 'Expression' }),
    alert: page.getByRole('alert'),
    names: chart.getByRole('rowheader'),
    box: (name) => page.getByRole('textbox', { name: `Multiset ${name}`, exact: true }),
    tab: (name) => page.getByRole('tab', { name }),
    count: (element, name) => chart.getByRole('spinbutton', { name: `${element} in ${name}` }),
    bar: (element, name) => chart.getByRole('slider', { name: `${element} in ${name}` }),
    async share() {
      await button('Share').click();
      const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
      await page.keyboard.press('Escape');
      await expect(button('Share')).toBeFocused();
      return link;
    },
    async expectAccessible() {
      const { violations } = await new AxeBuilder({ page })
        .options({ rules: { 'target-size': { enabled: true } } })
        .analyze();
      expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
    },
  };
}

/** `app` is the app on a first visit. Any uncaught error or request to another origin fails the test. */
export const test = base.extend({
  async app({ page, baseURL }, use) {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      const url = request.url();
      if (/^https?:/.test(url) && new URL(url).origin !== new URL(baseURL).origin) faults.push(url);
    });
    await page.goto('./');
    const app = appOn(page);
    await expect(app.result).toContainText('{apple: 3, fig: 1, pear: 2}');
    await use(app);
    expect(faults).toEqual([]);
  },
});
