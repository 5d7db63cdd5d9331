import type { Application, Expression } from '../../notation/syntax.js';
import { isApply } from '../build.js';
import { textOf } from '../law.js';
import type { Law } from '../law.js';
import { LAW_LIMITS } from '../limits.js';
import { styleOf } from './edit.js';

interface Text {
  readonly text: string;
  readonly isSum?: boolean;
}

const tight = ({ text, isSum }: Text): string => (isSum ? `(${text})` : text);

/** A comparison, membership or count, with each operation in it replaced by its rule on counts. */
export function unfold(law: Law, node: Expression & Application): string | undefined {
  const style = styleOf(law);
  const written = (part: Expression): string => textOf(law, part.range);
  const receiver = (part: Expression): string =>
    isApply(part, 'product') ? `(${written(part)})` : written(part);
  const surplus = (a: Text, b: Text): string => `${a.text} ${style.minus} ${tight(b)}`;

  function count(x: string, multiset: Expression): Text {
    const folded = (): Text => ({ text: style.count(x, receiver(multiset)) });
    if (multiset.kind === 'literal' && multiset.entries.length === 0) return { text: '0' };
    if (multiset.kind !== 'apply') return folded();
    const [a, b] = multiset.operands.map((operand): Text => {
      if (operand.type === 'multiset') return count(x, operand);
      if (operand.type === 'element') return { text: style.count(x, `{${written(operand)}}`) };
      return { text: written(operand), isSum: operand.kind === 'apply' };
    }) as [Text, Text];
    // Each △ writes its operands twice, so a long row of them would fill the memory.
    if (a?.text.length > LAW_LIMITS.length || b?.text.length > LAW_LIMITS.length) return folded();
    switch (multiset.operation.id) {
      case 'sum':
      case 'insert':
        return { text: `${a.text} + ${tight(b)}`, isSum: true };
      case 'union':
        return { text: `max(${a.text}, ${b.text})` };
      case 'intersection':
        return { text: `min(${a.text}, ${b.text})` };
      case 'difference':
      case 'remove':
        return { text: `max(${surplus(a, b)}, 0)` };
      case 'symmetricDifference':
        return { text: `max(${surplus(a, b)}, ${surplus(b, a)})` };
      case 'scale':
        return { text: `${tight(a)} ${style.times} ${tight(b)}` };
      case 'support':
        return { text: `min(${a.text}, 1)` };
      case 'empty':
        return { text: '0' };
      default:
        return folded();
    }
  }

  const [a, b] = node.operands as [Expression, Expression];
  const x = unusedName(law.source);
  const at = (multiset: Expression): string => count(x, multiset).text;
  const everywhere = (relation: string): string =>
    `${style.forAll(x)} ${at(a)} ${relation} ${at(b)}`;
  switch (node.operation.id) {
    case 'equal':
      return everywhere(style.equal);
    case 'subset':
      return everywhere(style.atMost);
    case 'superset':
      return everywhere(style.atLeast);
    case 'notEqual':
      return `${style.not}(${everywhere(style.equal)})`;
    case 'properSubset':
    case 'properSuperset': {
      const relation = node.operation.id === 'properSubset' ? style.atMost : style.atLeast;
      return `(${everywhere(relation)}) ${style.and} ${style.not}(${everywhere(style.equal)})`;
    }
    case 'isEmpty':
      return `${style.forAll(x)} ${at(a)} ${style.equal} 0`;
    case 'disjoint':
      return `${style.forAll(x)} ${at(a)} ${style.equal} 0 ${style.or} ${at(b)} ${style.equal} 0`;
    case 'member':
      return `${count(written(a), b).text} > 0`;
    case 'notMember':
      return `${count(written(a), b).text} ${style.equal} 0`;
    case 'count': {
      const { text } = count(written(a), b);
      return text === style.count(written(a), receiver(b)) ? undefined : text;
    }
    default:
      return undefined;
  }
}

function unusedName(source: string): string {
  const words = new Set(source.match(/\w+/g));
  for (let i = 0; ; i++) {
    const name = 'xyzvw'[i] ?? `x${i}`;
    if (!words.has(name)) return name;
  }
}
