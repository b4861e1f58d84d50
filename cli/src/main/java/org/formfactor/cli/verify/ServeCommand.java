package org.formfactor.cli.verify;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.formfactor.api.ArbitraryPrecision;
import org.formfactor.api.Backend;
import org.formfactor.api.Backends;
import org.formfactor.cli.shell.Exit;
import org.formfactor.cli.shell.Names;
import org.formfactor.cli.shell.Streams;
import org.formfactor.conformance.protocol.Server;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The line protocol on standard input and output. */
@Command(
    name = "serve",
    description = "Answer requests on standard input, one a line, with a value and its bound.",
    footer = {
      "%nA request is a quantity, then its inputs in column order.",
      "%nExamples:",
      "  echo 'radial 1 0 1 2 1 1 1 0.5' | formfactor serve",
      "  echo 'gos 1 0 2 1 1 1/5' | formfactor serve --backend exact --digits 40"
    })
public final class ServeCommand implements Callable<Integer> {
  private final Streams streams;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "The backend. Default: algebraic, or exact with --digits.")
  private @Nullable Backend backend;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Give N significant digits, and read 0.1 and 1/5 as exactly that.")
  private @Nullable Integer digits;

  public ServeCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    Server server =
        digits == null
            ? Server.inDoubles(backend == null ? Backends.preferred() : backend)
            : Server.withDigits(
                precise(backend == null ? Names.backend("exact") : backend), digits);
    server.serve(streams.in(), streams.out());
    return Exit.DONE;
  }

  private static ArbitraryPrecision precise(Backend backend) {
    return backend
        .arbitraryPrecision()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    backend.name() + " has only doubles: for --digits use --backend exact"));
  }
}
