package org.formfactor.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  private static Progress start(OutputStream err, boolean terminal, Duration delay) {
    Streams streams =
        new Streams(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, terminal);
    return Progress.start(streams, "rows", 8, delay);
  }

  @Test
  @Timeout(30)
  void showsOnlyOnATerminalAfterTheDelayAndErasesItself() throws InterruptedException {
    ByteArrayOutputStream silent = new ByteArrayOutputStream();
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    try (Progress inPipe = start(silent, false, Duration.ZERO);
        Progress early = start(silent, true, Duration.ofHours(1));
        Progress shown = start(terminal, true, Duration.ofMillis(50))) {
      inPipe.advance(2);
      early.advance(2);
      shown.advance(2);
      while (!terminal.toString(UTF_8).contains("rows: 2 of 8 (25 %)")) {
        Thread.sleep(10);
      }
    }
    assertThat(silent.size()).isZero();
    assertThat(terminal.toString(UTF_8)).matches("(?s).*\r +\r");
  }
}
