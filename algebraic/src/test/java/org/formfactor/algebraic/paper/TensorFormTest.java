package org.formfactor.algebraic.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.formfactor.algebraic.paper.Numerics.clebschGordan;
import static org.formfactor.algebraic.paper.Numerics.complex;
import static org.formfactor.algebraic.paper.Numerics.length;
import static org.hipparchus.util.CombinatoricsUtils.binomialCoefficientDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.formfactor.algebraic.fock.FockProjection;
import org.formfactor.algebraic.fock.Harmonic;
import org.formfactor.algebraic.fock.Rank;
import org.formfactor.algebraic.fock.Vector3;
import org.formfactor.algebraic.fock.Vector4;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Eq. 25. The paper leaves the tensor product of O(4) to a reference. Here it is built from O(4) =
 * SU(2) × SU(2): the harmonics of rank n are the entries of Wigner's matrix of spin n/2, and a
 * product couples rows with rows and columns with columns.
 */
class TensorFormTest {
  private static final double ALPHA = 1.1;
  private static final double BETA = 1;
  private static final Vector3 K = new Vector3(0.06, -0.08, 0.1);
  private static final Vector3 P = new Vector3(0.5, 0.7, -0.6);
  private static final int LAST_N2 = 14;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void eq25(int n) {
    Complex[][] right = rightSide(n);
    Vector4 x = new FockProjection(ALPHA, K).toSphere(P);
    double q = length(new Vector4(P.x() - K.x(), P.y() - K.y(), P.z() - K.z(), ALPHA));
    for (int l = 0; l <= n; l++) {
      for (int m = -l; m <= l; m++) {
        Complex left = complex(new Harmonic(Rank.of(n), l, m).c(x)).divide(q * q);
        assertThat(component(right, l, m).subtract(left).norm())
            .as("l = %d, m = %d", l, m)
            .isLessThan(1e-9);
      }
    }
  }

  private static Complex[][] rightSide(int n) {
    Vector4 k = new Vector4(K.x(), K.y(), K.z(), BETA - ALPHA);
    List<Complex[][]> ofE = harmonics(new Vector4(0, 0, 0, 1), n + LAST_N2);
    List<Complex[][]> ofK = harmonics(k, LAST_N2);
    List<Complex[][]> ofY = harmonics(FockProjection.of(BETA).toSphere(P), n + LAST_N2);
    // The sum over n₃ depends on n₁ + n₂ only.
    List<Complex[][]> overN3 = new ArrayList<>();
    for (int s = 0; s <= n + LAST_N2; s++) {
      overN3.add(zero(s));
      for (int n3 = 0; n3 <= s; n3++) {
        Complex[][] inner = product(ofE.get(s - n3), ofY.get(n3), s);
        add(overN3.get(s), inner, binomialCoefficientDouble(s, n3));
      }
    }
    double pSquared = P.length() * P.length() + BETA * BETA;
    Complex[][] sum = zero(n);
    for (int n1 = 0; n1 <= n; n1++) {
      for (int n2 = 0; n2 <= LAST_N2; n2++) {
        double factor =
            Fractions.sign(n)
                / pSquared
                * binomialCoefficientDouble(n, n1)
                * Math.pow(-ALPHA / BETA, n1)
                * Math.pow(length(k) / (2 * BETA), n2)
                * binomialCoefficientDouble(n1 + n2 + 1, n2);
        Complex[][] middle = product(ofK.get(n2), overN3.get(n1 + n2), n1);
        add(sum, product(ofE.get(n - n1), middle, n), factor);
      }
    }
    return sum;
  }

  /** Returns Wigner's matrices of the quaternion's direction; index i stands for i − n/2. */
  private static List<Complex[][]> harmonics(Vector4 v, int lastRank) {
    double r = length(v);
    Complex a = new Complex(v.e() / r, v.z() / r);
    Complex b = new Complex(v.y() / r, -v.x() / r);
    Complex[][] spinor = {{a, b}, {b.conjugate().negate(), a.conjugate()}};
    List<Complex[][]> all = new ArrayList<>();
    all.add(new Complex[][] {{Complex.ONE}});
    for (int n = 1; n <= lastRank; n++) {
      all.add(product(all.get(n - 1), spinor, n));
    }
    return all;
  }

  private static Complex[][] product(Complex[][] a, Complex[][] b, int rank) {
    double j1 = (a.length - 1) / 2.0;
    double j2 = (b.length - 1) / 2.0;
    double[][] coupling = new double[a.length][b.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        coupling[i][j] = clebschGordan(j1, i - j1, j2, j - j2, rank / 2.0);
      }
    }
    int shift = (a.length + b.length - 2 - rank) / 2;
    Complex[][] result = zero(rank);
    for (int row = 0; row <= rank; row++) {
      for (int column = 0; column <= rank; column++) {
        for (int i = 0; i < a.length; i++) {
          for (int j = 0; j < a.length; j++) {
            int s = row + shift - i;
            int t = column + shift - j;
            if (Math.min(s, t) >= 0 && Math.max(s, t) < b.length) {
              Complex term = a[i][j].multiply(b[s][t]).multiply(coupling[i][s] * coupling[j][t]);
              result[row][column] = result[row][column].add(term);
            }
          }
        }
      }
    }
    return result;
  }

  /** Returns the component l, m of a tensor. */
  private static Complex component(Complex[][] tensor, int l, int m) {
    int n = tensor.length - 1;
    Complex sum = Complex.ZERO;
    for (int i = Math.max(0, -m); i <= Math.min(n, n - m); i++) {
      sum = sum.add(tensor[i][i + m].multiply(clebschGordan(n / 2.0, i - n / 2.0, l, m, n / 2.0)));
    }
    return sum.multiply(Math.sqrt((2 * l + 1.0) / (n + 1)));
  }

  private static Complex[][] zero(int rank) {
    Complex[][] zero = new Complex[rank + 1][rank + 1];
    Arrays.stream(zero).forEach(row -> Arrays.fill(row, Complex.ZERO));
    return zero;
  }

  private static void add(Complex[][] sum, Complex[][] term, double factor) {
    for (int i = 0; i < sum.length; i++) {
      for (int j = 0; j < sum.length; j++) {
        sum[i][j] = sum[i][j].add(term[i][j].multiply(factor));
      }
    }
  }
}
