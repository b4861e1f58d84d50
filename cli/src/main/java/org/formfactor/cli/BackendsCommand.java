package org.formfactor.cli;

import java.util.ArrayList;
import java.util.List;
import org.formfactor.api.Backend;
import org.formfactor.api.Backends;
import org.formfactor.cli.shell.Failures;
import org.formfactor.cli.shell.Names;
import org.formfactor.cli.shell.Streams;
import picocli.CommandLine.Command;

@Command(
    name = "backends",
    description = "List the installed backends, and any that failed to load.",
    footer = {
      "%nExamples:",
      "  formfactor backends",
      "  FORMFACTOR_CLASSPATH=mine.jar formfactor backends"
    })
final class BackendsCommand implements Runnable {
  private final Streams streams;

  BackendsCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public void run() {
    List<Backend> backends = Names.backends();
    int width = backends.stream().mapToInt(backend -> backend.name().length()).max().orElse(0);
    String preferred = backends.isEmpty() ? "" : Backends.preferred().name();
    for (Backend backend : backends) {
      List<String> notes = new ArrayList<>();
      if (backend.name().equals(preferred)) {
        notes.add("default");
      }
      if (backend.arbitraryPrecision().isPresent()) {
        notes.add("takes --digits");
      }
      String padding = " ".repeat(width + 2 - backend.name().length());
      String suffix = notes.isEmpty() ? "" : " [" + String.join(", ", notes) + "]";
      streams
          .out()
          .println(Failures.oneLine(backend.name() + padding + backend.description() + suffix));
    }
    for (String failure : Backends.failures()) {
      streams.out().println("failed to load: " + Failures.oneLine(failure));
    }
  }
}
