package org.formfactor.exact.free;

import static org.formfactor.exact.number.Integers.factorial;
import static org.formfactor.exact.number.Integers.times;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.formfactor.exact.number.Fraction;

/** The rule on the nodes i/n, |i| ≤ n, that integrates polynomials of degree 2n over [−1, 1]. */
final class NewtonCotes {
  private static final Map<Integer, List<Fraction>> RULES = new ConcurrentHashMap<>();

  private NewtonCotes() {}

  /** Returns the weights of the nodes ±i/n for i = 0…n. */
  static List<Fraction> weights(int n) {
    return RULES.computeIfAbsent(n, NewtonCotes::rule);
  }

  private static List<Fraction> rule(int n) {
    List<Fraction> weights = new ArrayList<>();
    for (int i = 0; i <= n; i++) {
      weights.add(weight(n, i));
    }
    return List.copyOf(weights);
  }

  /** Integrates Lagrange's polynomial Π (t − j)/(i − j) in t = nu. */
  private static Fraction weight(int n, int i) {
    List<BigInteger> product = new ArrayList<>(List.of(BigInteger.ONE));
    for (int j = -n; j <= n; j++) {
      if (j != i) {
        product.add(0, BigInteger.ZERO);
        for (int p = 0; p + 1 < product.size(); p++) {
          product.set(p, product.get(p).subtract(times(product.get(p + 1), j)));
        }
      }
    }
    Fraction integral = Fraction.ZERO;
    for (int p = 2 * n; p >= 0; p -= 2) {
      integral = integral.times((long) n * n).plus(Fraction.of(product.get(p)).over(p + 1));
    }
    Fraction differences = Fraction.of(factorial(n + i).multiply(factorial(n - i)));
    return integral.over(differences).times((n - i) % 2 == 0 ? 2 : -2);
  }
}
