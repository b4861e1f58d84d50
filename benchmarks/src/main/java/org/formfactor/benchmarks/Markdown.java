package org.formfactor.benchmarks;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Prints tables a row at a time, as the figures come in. */
final class Markdown {
  private static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);
  private static final List<String> UNITS = List.of("ns", "µs", "ms", "s");

  private Markdown() {}

  static void paragraph(String text) {
    OUT.println("\n" + text);
  }

  static void table(String caption, String... columns) {
    paragraph(caption + "\n");
    row(columns);
    OUT.println("|" + " --- |".repeat(columns.length));
  }

  static void row(String... cells) {
    OUT.println("| " + String.join(" | ", cells) + " |");
  }

  static String time(double nanoseconds) {
    int unit = (int) Math.max(0, Math.min(UNITS.size() - 1, Math.log10(nanoseconds) / 3));
    return number(nanoseconds / Math.pow(1000, unit)) + " " + UNITS.get(unit);
  }

  /** Rounds to two digits, which is all that a timing has. */
  static String number(double value) {
    return new BigDecimal(value, new MathContext(2)).toPlainString();
  }
}
