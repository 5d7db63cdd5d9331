/** What the editor holds in a workspace that has no script yet. */
export const STARTER = `// Press Run, then step through the timeline.
// The workspace's multisets are in scope by name.
let basket = Multiset.empty<string>();

for (const fruit of ['fig', 'pear', 'fig', 'plum']) {
  basket = basket.insert(fruit);
}
basket = basket.remove('fig');

console.log(basket, 'has', basket.size, 'items');
`;
