// The parts of drawing a picture that need the page.
import { MultisetError } from '../../core/errors.js';
import { FONT } from './chart-svg.js';
import type { Look, Picture } from './chart-svg.js';

/** The largest canvas that phones draw. */
const CANVAS = { side: 16_000, area: 16_000_000 };

/** The theme's colours, and the widths of text in this browser. */
export function pageLook(): Pick<Look, 'colour' | 'measure'> {
  const style = getComputedStyle(document.documentElement);
  const context = document.createElement('canvas').getContext('2d')!;
  return {
    colour: (variable) => style.getPropertyValue(variable).trim(),
    measure(text, size) {
      context.font = `600 ${size}px ${FONT}`;
      return context.measureText(text).width;
    },
  };
}

/** At twice the size where there is room, so that it stays sharp on a slide. */
export async function toPng(svg: Blob, { width, height }: Picture): Promise<Blob> {
  const scale = Math.min(
    2,
    CANVAS.side / Math.max(width, height),
    Math.sqrt(CANVAS.area / (width * height)),
  );
  const canvas = document.createElement('canvas');
  canvas.width = Math.floor(width * scale);
  canvas.height = Math.floor(height * scale);
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  try {
    await image.decode();
    canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  } finally {
    URL.revokeObjectURL(image.src);
  }
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new MultisetError('This browser could not draw the picture. Save it as SVG.');
  return png;
}
