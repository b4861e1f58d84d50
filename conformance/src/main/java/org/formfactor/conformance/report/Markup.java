package org.formfactor.conformance.report;

import java.util.Arrays;

/** Builds HTML or XML from templates. Whatever fills a {@code %s} is escaped, with no way round. */
final class Markup {
  private final StringBuilder out = new StringBuilder();

  @SuppressWarnings("AnnotateFormatMethod") // That annotation would be one more dependency.
  Markup add(String template, Object... values) {
    Object[] escaped = Arrays.stream(values).map(value -> Text.markup("" + value)).toArray();
    out.append(values.length == 0 ? template : template.formatted(escaped));
    return this;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
