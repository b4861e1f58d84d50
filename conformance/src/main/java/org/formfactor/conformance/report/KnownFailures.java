package org.formfactor.conformance.report;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.formfactor.conformance.protocol.Fields;
import org.formfactor.conformance.protocol.ReplyLine;
import org.formfactor.conformance.protocol.RequestLine;
import org.formfactor.conformance.result.CaseId;
import org.formfactor.conformance.result.RuleInfo;

/** The file of known failures: a version line, then a rule's id and a request on each line. */
public final class KnownFailures {
  private static final String VERSION = "1";

  private KnownFailures() {}

  /**
   * Reads a file, in UTF-8 or UTF-16 and with any line ending.
   *
   * @throws IllegalArgumentException naming the line that holds no entry of one of these rules
   */
  public static Set<CaseId> read(Path file, List<RuleInfo> rules) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a directory, not a file of known failures");
    }
    byte[] bytes = Files.readAllBytes(file);
    List<String> lines = new String(bytes, charset(bytes)).replace("\uFEFF", "").lines().toList();
    List<String> ids = rules.stream().map(RuleInfo::id).toList();
    Set<CaseId> entries = new HashSet<>();
    for (int i = 0; i < lines.size(); i++) {
      // Old Windows tools end a file with Ctrl-Z.
      List<String> fields = Fields.of(lines.get(i).replaceFirst("(?s)[#\u001a].*", ""));
      try {
        if (!fields.isEmpty()) {
          entry(fields, ids, entries);
        }
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(file + ", line " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    return entries;
  }

  private static void entry(List<String> fields, List<String> ids, Set<CaseId> entries) {
    String first = fields.get(0);
    String rest = String.join(" ", fields.subList(1, fields.size()));
    if (first.toLowerCase(Locale.ROOT).equals("version")) {
      if (!rest.equals(VERSION)) {
        throw new IllegalArgumentException(
            "this release reads version " + VERSION + ", not " + ReplyLine.quote(rest));
      }
      return;
    }
    String rule =
        ids.stream()
            .filter(first::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "there is no rule "
                            + ReplyLine.quote(first)
                            + "; an entry is a rule's id, then a request, separated by blanks"));
    if (rest.isEmpty()) {
      entries.add(CaseId.wholeRule(rule));
    } else {
      // However its numbers are spelt, a request has one form in full.
      entries.add(new CaseId(rule, RequestLine.inDoubles(rest).toString()));
    }
  }

  /** Entries are ASCII, so only the width of a character matters. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    if ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1)) {
      return UTF_16;
    }
    return bytes[0] == 0 ? UTF_16BE : bytes[1] == 0 ? UTF_16LE : UTF_8;
  }

  /** Writes what failed in a run, and the entries given to it that were not seen to pass. */
  public static void write(Path file, Report report) throws IOException {
    Set<CaseId> entries = new HashSet<>(report.settings().knownFailures());
    report.results().forEach(result -> result.nowPassing().forEach(entries::remove));
    report.results().forEach(result -> entries.addAll(result.failing()));
    StringBuilder text = new StringBuilder("# formfactor known failures, from ");
    text.append(Wording.run(report.settings())).append(".\n");
    text.append(
        "# An entry is a rule's id and a request. An id alone stands for the whole rule.\n");
    text.append("version ").append(VERSION).append('\n');
    entries.stream()
        .filter(id -> id.request().isEmpty() || !entries.contains(CaseId.wholeRule(id.rule())))
        .sorted(Comparator.comparing(CaseId::rule).thenComparing(CaseId::request))
        .forEach(id -> text.append(id).append('\n'));
    AtomicFile.write(file, text.toString());
  }
}
