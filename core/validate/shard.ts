import { LibdefError } from '../base/errors.ts';

/** The share of `items` for `--shard 2/4`. Together the shards hold each item once. */
export function shardOf<T>(items: readonly T[], shard: string): T[] {
  const [index = 0, count = 0] = /^\d+\/\d+$/.test(shard) ? shard.split('/').map(Number) : [];
  if (index < 1 || index > count) {
    throw new LibdefError('usage', `--shard: "${shard}" is not a share such as 2/4`);
  }
  return items.filter((_, position) => position % count === index - 1);
}
