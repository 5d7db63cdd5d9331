import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import {
  allocate,
  ContractError,
  deallocate,
  LimitError,
  liveTokens,
  PointsToRaw,
  Set,
  set,
  startRun,
  UncomputableError,
} from '../index.js';
import { expectBroken, rows } from '../testing/broken.js';

beforeEach(startRun);

test('memory is split, typed, used, joined and freed', () => {
  const [{ addr, provenance }, raw, dealloc] = allocate(16, 8);
  expect([raw.isRange(addr, 16), raw.isRange(addr, 8), raw.provenance()]).toEqual([
    true,
    false,
    provenance,
  ]);
  const [middle, rest] = raw.split(Set.range(addr + 4, addr + 8));
  expect([
    rest.containsRange(addr + 8, 8),
    rest.containsRange(addr, 5),
    rest.containsRange(0, 0),
  ]).toEqual([true, false, true]);
  const cell = middle.intoTyped(addr + 4, 'u32');
  expect([cell.ptr(), cell.isUninit()]).toEqual([{ addr: addr + 4, provenance }, true]);
  cell.write(7);
  expect(cell.read()).toBe(7);
  expect(rows()).toEqual({
    'Ptr#1@4100=7': 4,
    'Raw#1@4096..4100+4104..4112': 12,
    'Dealloc#1': 1,
  });
  cell.leakContents();
  deallocate(cell.intoRaw().join(rest), dealloc);
  expect(rows()).toEqual({});
});

test('an empty permission gives a value of size 0 at any aligned address, even null', () => {
  expect([PointsToRaw.empty(5).dom().isEmpty(), PointsToRaw.empty(5).provenance()]).toEqual([
    true,
    5,
  ]);
  expect(PointsToRaw.empty(0).intoTyped(0, 0, 1).ptr()).toEqual({ addr: 0, provenance: 0 });
});

test('each rule of memory', () => {
  const [{ addr }, whole, dealloc] = allocate(8);
  const [, stranger] = allocate(8);
  for (const range of [set(addr - 1), set(addr + 0.5), set('a'), Set.full(), [addr + 8]]) {
    expectBroken(() => whole.split(range), 'range.subset_of(self.dom())');
  }
  expect(() => whole.split(Set.new((a) => a === addr))).toThrow(UncomputableError);
  expectBroken(() => whole.split(addr, 1e12), 'range.subset_of(self.dom())');
  expectBroken(() => whole.join(stranger), 'self.provenance() == other.provenance()');
  expectBroken(() => whole.join(whole), 'used twice at once');
  expectBroken(() => whole.intoTyped(addr, 'u32'), 'self.is_range(start, size_of::<V>())');
  expectBroken(() => deallocate(stranger, dealloc), 'raw.provenance() == dealloc.provenance()');

  const [odd, rest] = whole.split(addr + 1, 2);
  expectBroken(() => whole.dom(), 'consumed by = PointsToRaw.split');
  expectBroken(() => odd.intoTyped(addr + 1, 'u16'), 'start % align_of::<V>() == 0');
  expectBroken(() => deallocate(rest, dealloc), 'raw.is_range(dealloc.addr(), dealloc.size())');

  const packed = odd.intoTyped(addr + 1, { size: 2, align: 1 });
  expectBroken(() => packed.read(), 'self.is_init()');
  packed.write(1);
  expectBroken(() => packed.intoRaw(), 'self.is_uninit()');
  expectBroken(() => allocate(0), 'size > 0');
  expectBroken(() => allocate(8, 3), 'is_power_2(align)');
  expect(() => allocate(2 ** 40)).toThrow(LimitError);
  expect(() => rest.intoTyped(addr, 'int')).toThrow(/A type is a name/);
});

test('allocations are aligned and never overlap', () => {
  let end = 0;
  for (const align of [1, 64, 2, 8192, 1]) {
    const [{ addr }] = allocate(3, align);
    expect([addr % align, addr >= end]).toEqual([0, true]);
    end = addr + 3;
  }
});

test('each address has exactly one owner, whatever is tried', () => {
  const attempt = fc.tuple(
    fc.boolean(),
    fc.nat(),
    fc.nat(),
    fc.array(fc.nat(11), { maxLength: 4 }),
  );
  fc.assert(
    fc.property(fc.array(attempt, { maxLength: 25, size: 'max' }), (attempts) => {
      startRun();
      let tokens = [allocate(8, 1)[1], allocate(4, 1)[1]];
      for (const [isSplit, i, j, offsets] of attempts) {
        const [a, b] = [i, j].map((n) => tokens[n % tokens.length]);
        const range = Set.from(offsets.map((offset) => 4096 + offset));
        const isLegal = isSplit
          ? range.subsetOf(a.dom())
          : a !== b && a.provenance() === b.provenance();
        const want = isSplit ? [range, a.dom().difference(range)] : [a.dom().union(b.dom())];
        const call = () => (isSplit ? a.split(range) : [a.join(b)]);
        if (!isLegal) {
          expect(call).toThrow(ContractError);
          continue;
        }
        const made = call();
        expect(String(made.map((token) => token.dom()))).toBe(String(want));
        tokens = [...tokens.filter((token) => token !== a && (isSplit || token !== b)), ...made];
      }
      expect(tokens.flatMap((token) => [...token.dom()]).sort()).toEqual([
        ...Set.range(4096, 4108),
      ]);
      expect(liveTokens().size).toBe(12 + 2);
    }),
  );
});
