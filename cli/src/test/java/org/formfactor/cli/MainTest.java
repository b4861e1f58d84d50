package org.formfactor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.formfactor.cli.shell.Streams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class MainTest {
  static CommandLine parser() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return Main.parser(
        new Streams(InputStream.nullInputStream(), nowhere, nowhere, false), Path.of(""), "");
  }

  static Set<String> commands() {
    return parser().getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithAnExample(String command) {
    assertThat(Run.of(command + " --help").succeeded())
        .containsPattern("(?s)Examples?:.*formfactor " + command);
  }

  @Test
  void printsItsVersionAndACompletionScript() {
    assertThat(Run.of("--version").succeeded()).matches("formfactor \\d+\\.\\d+\\.\\d+\\S*\\R");
    assertThat(Run.of("completion").succeeded()).contains("complete ", "--multipole", "ionization");
  }

  @Test
  void withoutACommandShowsTheUsageAndFails() {
    Run run = Run.of("");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("Usage:", "verify");
  }

  @Test
  void listsTheBackends() {
    assertThat(Run.of("backends").succeeded().lines().map(line -> line.split(" ", -1)[0]))
        .startsWith("algebraic", "exact", "quadrature");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vlaue radial                                | value
          value radail 1s 2p                          | radial
          value gos 1s p2 --k 1                       | 2p
          value formfactor 1s 2p-1 --k 1              | 2p,-1
          value radial 1s 2p --multipol 1             | --multipole
          value gos 1s 2p --k 1 --backend exat        | exact
          value gos 1s 2p --k 1 --k-unit 1/angstrum   | 1/angstrom
          table gos 1s 2p --kmax=1                    | --k-max
          formula gos 1s 2p --format simpy            | sympy
          """)
  void suggestsWhatWasMeant(String command, String meant) {
    Run.of(command).failed(2, "did you mean '" + meant + "'?");
  }

  @Test
  void endsQuietlyOnAClosedPipe() throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
      for (String command : List.of("--help", "table gos 1s 2p --k-max 1 --points 2e9")) {
        assertThat(writingTo(closed, command)).isEqualTo(new Run(0, "", ""));
      }
    }
  }

  @Test
  void reportsAnyOtherFailureToWrite() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    writingTo(full, "value dipole 1s 2p").failed(3, "No space left");
  }

  private static Run writingTo(OutputStream out, String command) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code = Main.run(InputStream.nullInputStream(), out, err, command.split(" "));
    return new Run(code, "", err.toString(UTF_8));
  }
}
