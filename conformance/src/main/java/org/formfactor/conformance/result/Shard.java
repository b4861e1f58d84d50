package org.formfactor.conformance.result;

/**
 * One of several parts of a run. Together the parts run every case once.
 *
 * @param index which part, from 1
 * @param count how many parts there are
 */
public record Shard(int index, int count) {
  /** The whole run. */
  public static final Shard ALL = new Shard(1, 1);

  /** Checks that 1 ≤ index ≤ count. */
  public Shard {
    if (index < 1 || index > count) {
      throw new IllegalArgumentException(
          "a shard I/N needs I between 1 and N, not " + index + "/" + count);
    }
  }

  /** Tells whether the case at this position, counted from 0, belongs to this part. */
  public boolean contains(long position) {
    return position % count == index - 1;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
