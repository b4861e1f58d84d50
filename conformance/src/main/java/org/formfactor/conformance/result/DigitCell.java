package org.formfactor.conformance.result;

import org.formfactor.api.Quantity;

/**
 * One cell of the map of correct digits over n and k. Right values below atol are left out.
 *
 * @param quantity whose values it holds
 * @param n the larger principal quantum number
 * @param decade ⌊log₁₀ k⌋, or {@link #ZERO_K}
 * @param digits the fewest correct digits among its values, from 0 to 16
 * @param cases how many values it holds
 * @param wrong how many of them failed
 */
public record DigitCell(
    Quantity quantity, int n, int decade, double digits, long cases, long wrong) {
  /** The decade of k = 0, and of a quantity without k. */
  public static final int ZERO_K = Integer.MIN_VALUE;
}
