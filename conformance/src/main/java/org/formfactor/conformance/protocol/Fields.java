package org.formfactor.conformance.protocol;

import java.util.ArrayList;
import java.util.List;

/** Splits a line at blanks of any width and kind. */
public final class Fields {
  private Fields() {}

  /** Returns the fields; none for a blank line. */
  public static List<String> of(String line) {
    List<String> fields = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || isBlank(line.charAt(i))) {
        if (i > start) {
          fields.add(line.substring(start, i));
        }
        start = i + 1;
      }
    }
    return fields;
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
