package org.formfactor.exact.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.formfactor.exact.formula.Product.Factor;
import org.formfactor.exact.number.Fraction;

/** The ways of writing a {@link Product}. */
enum Notation {
  TEXT,
  LATEX,
  SYMPY;

  /** Python refuses a literal of more than 4300 digits. */
  private static final int MAX_LITERAL = 4000;

  /** Python's compiler recurses once for each term of a sum. */
  private static final int MAX_TERMS = 200;

  String write(Product product) {
    if (product.constant().signum() == 0) {
      return "0";
    }
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    addUnlessOne(above, product.constant().numerator().abs());
    addUnlessOne(below, product.constant().denominator());
    if (!product.radicand().equals(BigInteger.ONE)) {
      String radicand = integer(product.radicand());
      above.add(this == LATEX ? "\\sqrt{" + radicand + "}" : "sqrt(" + radicand + ")");
    }
    if (product.power() > 0) {
      above.add(power("k", product.power()));
    }
    for (Factor factor : product.factors()) {
      String base = bracketed(polynomial(factor.coefficients()));
      (factor.exponent() > 0 ? above : below).add(power(base, Math.abs(factor.exponent())));
    }
    return (product.constant().signum() < 0 ? "-" : "") + quotient(above, below);
  }

  private void addUnlessOne(List<String> factors, BigInteger factor) {
    if (!factor.equals(BigInteger.ONE)) {
      factors.add(integer(factor));
    }
  }

  private String polynomial(List<Fraction> coefficients) {
    StringBuilder sum = new StringBuilder();
    int terms = 0;
    for (int i = coefficients.size() - 1; i >= 0; i--) {
      Fraction coefficient = coefficients.get(i);
      if (coefficient.signum() == 0) {
        continue;
      }
      boolean negative = coefficient.signum() < 0;
      if (this == SYMPY && terms > 0 && terms % MAX_TERMS == 0) {
        sum.append(negative ? ") + (-" : ") + (");
      } else if (terms > 0) {
        sum.append(negative ? " - " : " + ");
      }
      sum.append(monomial(coefficient, 2 * i));
      terms++;
    }
    return this == SYMPY && terms > MAX_TERMS ? "(" + sum + ")" : sum.toString();
  }

  /** Leaves out the sign, which is positive for a leading term. */
  private String monomial(Fraction coefficient, int exponent) {
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    addUnlessOne(above, coefficient.numerator().abs());
    addUnlessOne(below, coefficient.denominator());
    if (exponent > 0) {
      above.add(power("k", exponent));
    }
    return quotient(above, below);
  }

  private String quotient(List<String> above, List<String> below) {
    String times = this == LATEX ? " " : "*";
    String top = above.isEmpty() ? "1" : String.join(times, above);
    String bottom = String.join(times, below);
    if (below.isEmpty()) {
      return top;
    }
    if (this == LATEX) {
      return "\\frac{" + top + "}{" + bottom + "}";
    }
    return top + "/" + (below.size() > 1 ? bracketed(bottom) : bottom);
  }

  private String power(String base, int exponent) {
    if (exponent == 1) {
      return base;
    }
    return switch (this) {
      case TEXT -> base + "^" + exponent;
      case LATEX -> base + "^{" + exponent + "}";
      case SYMPY -> base + "**" + exponent;
    };
  }

  private String bracketed(String sum) {
    return this == LATEX ? "\\left(" + sum + "\\right)" : "(" + sum + ")";
  }

  private String integer(BigInteger value) {
    return this == SYMPY ? inPieces(value.toString()) : value.toString();
  }

  private static String inPieces(String digits) {
    if (digits.length() <= MAX_LITERAL) {
      return digits.replaceFirst("^0+(?=.)", "");
    }
    int low = digits.length() / 2;
    String first = inPieces(digits.substring(0, digits.length() - low));
    return "("
        + first
        + "*10**"
        + low
        + " + "
        + inPieces(digits.substring(digits.length() - low))
        + ")";
  }
}
