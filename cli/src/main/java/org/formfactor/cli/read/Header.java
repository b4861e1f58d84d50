package org.formfactor.cli.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.formfactor.cli.read.Lines.Line;
import org.jspecify.annotations.Nullable;

/**
 * The line that names the columns.
 *
 * @param line where it is
 * @param separator what separates the names
 * @param names the names as written; an index column's may be empty
 */
record Header(Line line, Separator separator, List<String> names) {
  /** The most lines, blank ones aside, before the first row. */
  static final int MAX_PREAMBLE = 1000;

  /** Fewer known names than this are chance; fewer numbers than this are no row. */
  private static final int FEWEST_NAMES = 3;

  private static final int FEWEST_NUMBERS = 4;

  private static final Pattern COMMENT_MARK =
      Pattern.compile("(?i)^\\s*(?:[#%!]+|//)\\s*?(?:(?:columns|fields)\\s*:)?");
  private static final Pattern NUMBER_START = Pattern.compile("[-+−]?[.,]?\\d");

  /** Finds the header among titles and comments, and leaves the lines just after it. */
  static Header find(Lines lines) {
    List<Line> seen = new ArrayList<>();
    List<Header> candidates = new ArrayList<>();
    Line firstRow = null;
    while (firstRow == null && seen.size() <= MAX_PREAMBLE) {
      Line line = lines.next();
      if (line == null) {
        break;
      }
      if (!line.text().isBlank()) {
        seen.add(line);
        Optional<Header> header = of(line);
        header.ifPresent(candidates::add);
        firstRow = header.isEmpty() && !candidates.isEmpty() && isRow(line) ? line : null;
      }
    }
    if (candidates.isEmpty()) {
      throw missing(lines, seen);
    }
    Header header = choose(candidates, firstRow);
    int at = seen.indexOf(header.line);
    for (Line above : seen.subList(0, at)) {
      if (isRow(above) && header.fits(above.text())) {
        throw lines.error(
            above.number(), "this row stands above the header; move it down, or put # before it");
      }
    }
    lines.replay(seen.subList(at + 1, seen.size()));
    return header;
  }

  /** Reads a line as a header, with the separator that reveals the most known names. */
  static Optional<Header> of(Line line) {
    String text = COMMENT_MARK.matcher(line.text()).replaceFirst("");
    Header best = null;
    for (Separator separator : Separator.values()) {
      Header header = new Header(line, separator, separator.split(text));
      boolean padded = separator == Separator.TAB && text.strip().contains("\t\t");
      if (!padded && header.known() >= (best == null ? FEWEST_NAMES : best.known() + 1)) {
        best = header;
      }
    }
    return Optional.ofNullable(best);
  }

  /** A title or a comment may list columns too: prefer what fits the rows, and stands last. */
  private static Header choose(List<Header> candidates, @Nullable Line firstRow) {
    return candidates.stream()
        .max(
            Comparator.comparing((Header h) -> firstRow != null && h.fits(firstRow.text()))
                .thenComparing(h -> !isComment(h.line))
                .thenComparing(h -> h.line.number()))
        .orElseThrow();
  }

  private static IllegalArgumentException missing(Lines lines, List<Line> seen) {
    if (seen.isEmpty()) {
      return lines.error(1, "the file is empty; it needs a header and rows");
    }
    Line at = seen.stream().filter(Header::isRow).findFirst().orElse(seen.get(0));
    boolean tooFar = seen.size() > MAX_PREAMBLE && !isRow(at);
    return lines.error(
        at.number(),
        "found no header"
            + (tooFar ? " in the first " + MAX_PREAMBLE + " lines" : "")
            + "; above the rows, add a line that names the columns,"
            + " such as n1,l1,n2,l2,multipole,k,value");
  }

  static boolean isComment(Line line) {
    return COMMENT_MARK.matcher(line.text()).lookingAt();
  }

  private static boolean isRow(Line line) {
    return !isComment(line) && hasNumbers(line.text());
  }

  /** Tells whether a line has as many numbers as the shortest row would. */
  static boolean hasNumbers(String text) {
    return Arrays.stream(Separator.values())
        .anyMatch(separator -> numbers(separator.split(text)) >= FEWEST_NUMBERS);
  }

  private static long numbers(List<String> cells) {
    return cells.stream().filter(cell -> NUMBER_START.matcher(cell).lookingAt()).count();
  }

  /** Tells whether some separator gives a row a cell for each name. */
  boolean fits(String row) {
    return Arrays.stream(Separator.values()).anyMatch(s -> fits(s.split(row)));
  }

  /** Tells whether there is a cell for each name. Empty cells at the end do not count. */
  boolean fits(List<String> cells) {
    return cells.size() >= width(names) && width(cells) <= names.size();
  }

  /** Returns the number of cells up to the last that is not empty. */
  static int width(List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Tells whether another header could stand over the same rows, and give them another meaning. */
  boolean isLike(Header other) {
    return other.names.size() == names.size() && other.known() >= known() - 1;
  }

  private long known() {
    return names.stream().map(Columns::canonical).filter(Columns::isKnown).distinct().count();
  }
}
