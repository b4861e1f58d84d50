package org.formfactor.conformance.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;

/** Keeps a subject's text from becoming anything else: a terminal command, markup or shell code. */
public final class Text {
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");
  private static final Pattern SUPERSCRIPT = Pattern.compile("[⁰¹²³⁴-⁹⁺⁻ⁿ]+");
  private static final Map<Integer, String> IN_ASCII = new HashMap<>();

  static {
    String pairs =
        "→ -> ← <- ↔ <-> − - – - — - ≤ <= ≥ >= ≠ != ≈ ~ ± +- · * × x √ sqrt ∞ inf ∫ integral "
            + "Σ sum ⟨ < ⟩ > ‘ ' ’ ' ′ ' “ \" ” \" Å Angstrom ½ 1/2 π pi α alpha β beta δ delta "
            + "Δ Delta ε eps κ kappa ψ psi";
    String[] words = pairs.split(" ", -1);
    for (int i = 0; i < words.length; i += 2) {
      IN_ASCII.put(words[i].codePointAt(0), words[i + 1]);
    }
  }

  private Text() {}

  /** Spells out every control and invisible character except the line feed. */
  public static String visible(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if (c == '\t') {
                out.append(' ');
              } else if (c == '\n' || !isInvisible(c)) {
                out.appendCodePoint(c);
              } else {
                out.append(escape(c));
              }
            });
    return out.toString();
  }

  /** The same, on one line. */
  public static String oneLine(String text) {
    return visible(text).replace('\n', ' ');
  }

  /** Escapes text for an element or a quoted attribute of HTML or XML. */
  static String markup(String text) {
    return visible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** Quotes one argument for a POSIX shell. */
  public static String shellWord(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Leaves text alone in a UTF-8 locale, and spells it in ASCII in any other. */
  public static String forLocale(String text) {
    return UTF_8.name().equalsIgnoreCase(System.getProperty("native.encoding"))
        ? text
        : ascii(text);
  }

  static String ascii(String text) {
    StringBuilder out = new StringBuilder();
    SUPERSCRIPT.matcher(text).replaceAll("^$0").codePoints().forEach(c -> out.append(ascii(c)));
    return out.toString();
  }

  private static String ascii(int c) {
    String known = c < 0x80 ? Character.toString(c) : IN_ASCII.get(c);
    if (known != null) {
      return known;
    }
    // Subscripts, superscripts and the ellipsis have plain forms.
    String plain =
        Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC).replace('−', '-');
    return plain.chars().allMatch(part -> part < 0x80) ? plain : escape(c);
  }

  private static boolean isInvisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }

  private static String escape(int c) {
    StringBuilder out = new StringBuilder();
    for (char unit : Character.toChars(c)) {
      out.append("\\u").append(HexFormat.of().toHexDigits(unit));
    }
    return out.toString();
  }
}
