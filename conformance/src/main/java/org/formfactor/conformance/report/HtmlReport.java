package org.formfactor.conformance.report;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.formfactor.conformance.report.Report.Section;
import org.formfactor.conformance.result.Counts;
import org.formfactor.conformance.result.Diagnosis;
import org.formfactor.conformance.result.Failure;
import org.formfactor.conformance.result.RuleResult;
import org.formfactor.conformance.result.Status;
import org.formfactor.conformance.result.SubjectResult;

/** report.html: one page, with no script and nothing to fetch. */
final class HtmlReport {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s: %s</title>
      <style>
      """;

  /** What needs attention comes first. */
  private static final List<Status> ORDER =
      List.of(Status.FAILED, Status.ERROR, Status.KNOWN_FAILURE, Status.PASSED, Status.SKIPPED);

  /** Beyond so many failing rules, their cases start folded. */
  private static final int UNFOLDED = 2;

  private final Markup html = new Markup();

  private HtmlReport() {}

  static String of(Report report) {
    return new HtmlReport().page(report);
  }

  private String page(Report report) {
    String subjects = report.results().map(SubjectResult::subject).collect(joining(", "));
    html.add(HEAD, Wording.label(report.passed()), subjects).add(Report.resource("report.css"));
    html.add("</style>\n</head>\n<body>\n<header class=\"%s\"><div>\n", style(report.passed()));
    html.add("<p>formfactor conformance report · %s</p>\n", Wording.run(report.settings()));
    html.add("<h1>%s</h1>\n", report.passed() ? "Conforms" : "Does not conform");
    List<Section> sections = report.sections();
    for (int i = 0; i < sections.size(); i++) {
      SubjectResult result = sections.get(i).result();
      html.add(
          "<p><a href=\"#subject-%s\">%s</a> %s</p>\n",
          i, result.subject(), Wording.verdict(result));
    }
    html.add("</div></header>\n<main>\n");
    for (int i = 0; i < sections.size(); i++) {
      html.add("<section id=\"subject-%s\">\n", i);
      subject(sections.get(i));
      html.add("</section>\n");
    }
    return html.add("</main>\n</body>\n</html>\n").toString();
  }

  private static String style(boolean passed) {
    return passed ? "pass" : "fail";
  }

  private void subject(Section section) {
    SubjectResult result = section.result();
    Counts counts = result.counts();
    html.add("<h2>%s</h2>\n", result.subject());
    html.add("<p class=\"quiet\">%s</p>\n<dl>\n", Wording.standard(result));
    String figure = "<div><dt>%s</dt><dd class=\"%s\">%s</dd></div>\n";
    html.add(figure, "cases judged", "", counts.answered())
        .add(figure, "wrong", counts.wrong() > 0 ? "fail" : "", counts.wrong())
        .add(figure, "in error", counts.errors() > 0 ? "fail" : "", counts.errors())
        .add(figure, "known failures", "", counts.known())
        .add(figure, "answered", "", Wording.percent(counts))
        .add("</dl>\n");
    String remark = "<aside class=\"%s\"><b>%s</b><p>%s</p></aside>\n";
    result.objections().forEach(objection -> html.add(remark, "fail", "Problem", objection));
    for (Diagnosis diagnosis : result.diagnoses()) {
      html.add(remark, "known", "Diagnosis · " + diagnosis.quantity().id(), diagnosis.text());
    }
    Wording.notes(result).forEach(note -> html.add(remark, "skip", "Note", note));
    DigitMap.addTo(html, result.digits());
    if (!result.rules().isEmpty()) {
      rules(section);
    }
  }

  private void rules(Section section) {
    html.add("<h3>Rules</h3>\n<table class=\"rules\">\n<tr><th></th><th>Rule</th><th>Cases</th>");
    html.add("<th class=\"number\">Worst error</th></tr>\n");
    List<RuleResult> rules =
        section.result().rules().stream()
            .sorted(Comparator.comparingInt(rule -> ORDER.indexOf(rule.status())))
            .toList();
    for (int i = 0; i < rules.size(); i++) {
      RuleResult rule = rules.get(i);
      String label = Wording.label(rule.status());
      html.add(
          "<tr><td><span class=\"badge %s\">%s</span></td>", label.toLowerCase(Locale.ROOT), label);
      html.add(
          "<td><code>%s</code><br>%s <span class=\"quiet\">(%s)</span></td>",
          rule.rule().id(), rule.rule().statement(), rule.rule().source());
      html.add(
          "<td>%s<br><span class=\"quiet\">%s</span></td><td class=\"number\">%s</td></tr>\n",
          Wording.outcome(rule),
          Wording.asides(rule.counts(), rule.status() != Status.KNOWN_FAILURE),
          Wording.hasWorstError(rule) ? Wording.worstError(rule) : "");
      if (!rule.failures().isEmpty()) {
        failures(section, rule, i < UNFOLDED);
      }
    }
    html.add("</table>\n");
  }

  private void failures(Section section, RuleResult rule, boolean open) {
    html.add("<tr class=\"cases\"><td></td><td colspan=\"3\"><details%s>", open ? " open" : "");
    html.add("<summary>Simplest: %s</summary>\n", rule.failures().get(0).where());
    for (Failure failure : rule.failures()) {
      html.add("<pre><b>%s</b>\n%s</pre>\n", failure.where(), Wording.explanation(failure));
    }
    section.rerun(rule).ifPresent(command -> html.add("<pre>rerun it: %s</pre>\n", command));
    html.add("</details></td></tr>\n");
  }
}
