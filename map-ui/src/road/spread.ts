/**
 * Moves labels along a line as little as possible (in the least-squares sense) so that neighbours stand `gap` apart,
 * between `low` and `high` where they fit. They keep their order, and come back in the order given.
 */
export function spread(positions: number[], gap: number, low = -Infinity, high = Infinity): number[] {
  const sorted = positions.map((position, index) => ({ position, index })).sort((a, b) => a.position - b.position);
  const groups: { sum: number; size: number }[] = [];
  const startOf = ({ sum, size }: { sum: number; size: number }) =>
    Math.max(low, Math.min(sum / size - ((size - 1) * gap) / 2, high - (size - 1) * gap));
  for (const { position } of sorted) {
    let group = { sum: position, size: 1 };
    for (let last = groups.at(-1); last && startOf(last) + last.size * gap > startOf(group); last = groups.at(-1)) {
      group = { sum: group.sum + last.sum, size: group.size + last.size };
      groups.pop();
    }
    groups.push(group);
  }
  const placed = groups.flatMap((group) => Array.from({ length: group.size }, (_, i) => startOf(group) + i * gap));
  const result = [...positions];
  sorted.forEach(({ index, position }, rank) => {
    result[index] = placed[rank] ?? position;
  });
  return result;
}
