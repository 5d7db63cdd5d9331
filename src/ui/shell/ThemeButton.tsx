import { Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { setTheme, useTheme } from './theme.js';

export function ThemeButton(): ReactNode {
  const other = useTheme() === 'dark' ? 'light' : 'dark';
  const label = `Switch to the ${other} theme`;
  return (
    <button
      type="button"
      className="button icon theme-button"
      title={label}
      aria-label={label}
      onClick={() => setTheme(other)}
    >
      {other === 'dark' ? <Moon aria-hidden /> : <Sun aria-hidden />}
    </button>
  );
}
