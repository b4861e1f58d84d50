package org.formfactor.exact.formula;

import java.math.BigDecimal;
import java.math.MathContext;

/** Evaluates the text or the SymPy form at one k, with Python's precedence. */
final class Expression {
  private static final MathContext CONTEXT = new MathContext(300);

  private final String text;
  private final BigDecimal k;
  private int position;

  private Expression(String text, BigDecimal k) {
    this.text = text.replace("**", "^").replace(" ", "");
    this.k = k;
  }

  static BigDecimal evaluate(String text, double k) {
    Expression expression = new Expression("(" + text + ")", new BigDecimal(k));
    BigDecimal value = expression.atom();
    if (expression.position != expression.text.length()) {
      throw new IllegalArgumentException("unbalanced brackets");
    }
    return value;
  }

  private boolean take(String token) {
    boolean found = text.startsWith(token, position);
    position += found ? token.length() : 0;
    return found;
  }

  private BigDecimal sum() {
    BigDecimal value = take("-") ? product().negate() : product();
    while (!take(")")) {
      if (take("+")) {
        value = value.add(product(), CONTEXT);
      } else if (take("-")) {
        value = value.subtract(product(), CONTEXT);
      } else {
        throw new IllegalArgumentException("no operator at " + position);
      }
    }
    return value;
  }

  private BigDecimal product() {
    BigDecimal value = power();
    while (true) {
      if (take("*")) {
        value = value.multiply(power(), CONTEXT);
      } else if (take("/")) {
        value = value.divide(power(), CONTEXT);
      } else {
        return value;
      }
    }
  }

  private BigDecimal power() {
    BigDecimal base = atom();
    return take("^") ? base.pow(atom().intValueExact(), CONTEXT) : base;
  }

  private BigDecimal atom() {
    if (take("k")) {
      return k;
    }
    if (take("sqrt(")) {
      return sum().sqrt(new MathContext(60));
    }
    if (take("(")) {
      return sum();
    }
    int start = position;
    while (Character.isDigit(text.charAt(position))) {
      position++;
    }
    return new BigDecimal(text.substring(start, position));
  }
}
