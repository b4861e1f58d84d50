package org.formfactor.cli.shell;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a mistyped one was meant to be. */
public final class Suggestions {
  private static final int LONGEST_WORD = 64;

  private Suggestions() {}

  /** Returns the message for a word that is none of the choices, such as a backend's name. */
  public static String unknown(String kind, String word, Collection<String> choices) {
    String advice = nearest(word, choices).map(w -> "did you mean '" + w + "'? ").orElse("");
    return "unknown %s '%s'; %s(available: %s)"
        .formatted(kind, word, advice, String.join(", ", choices))
        .replace("; (", " (");
  }

  /** Returns the choice that is a few keystrokes from the word, or that begins with it. */
  public static Optional<String> nearest(String word, Collection<String> choices) {
    String typed = bare(word);
    if (typed.isEmpty() || typed.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    int allowed = Math.max(1, typed.length() / 3);
    return choices.stream()
        .filter(c -> distance(typed, bare(c)) <= allowed || bare(c).startsWith(typed))
        .min(Comparator.comparingInt(c -> distance(typed, bare(c))));
  }

  private static String bare(String word) {
    return word.replaceFirst("^-+", "").toLowerCase(Locale.ROOT);
  }

  /** Counts insertions, deletions, substitutions and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int substitution = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(substitution, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
