type Attributes = Record<string, string | number | undefined>;

/** An element round markup. Users' text must go through `escaped` first. */
export function tag(name: string, attributes: Attributes, ...markup: string[]): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${typeof value === 'number' ? Number(value.toFixed(2)) : escaped(value)}"`;
  });
  const start = `<${name}${written.join('')}`;
  return markup.length > 0 ? `${start}>${markup.join('')}</${name}>` : `${start}/>`;
}

/** Text as markup. What XML cannot hold at all becomes the replacement character. */
export function escaped(text: string): string {
  return text
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
