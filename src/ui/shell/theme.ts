import { create } from 'zustand';

export type Theme = 'light' | 'dark';

const KEY = 'multiset-lab.theme';
const system = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (system.matches ? 'dark' : 'light');

/** index.html has already chosen the first theme. */
export const useTheme = create<Theme>(() =>
  document.documentElement.dataset.theme === 'dark' ? 'dark' : 'light',
);

useTheme.subscribe((theme) => (document.documentElement.dataset.theme = theme));
system.addEventListener('change', () => setTheme(systemTheme()));

/** A choice is remembered only while it differs from the system's, which is otherwise followed. */
export function setTheme(theme: Theme): void {
  useTheme.setState(theme, true);
  try {
    if (theme === systemTheme()) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, theme);
  } catch {
    // Without storage the choice lasts as long as the page.
  }
}
