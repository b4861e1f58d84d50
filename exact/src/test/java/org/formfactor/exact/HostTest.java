package org.formfactor.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Properties;
import java.util.Set;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;
import org.apfloat.ApfloatRuntimeException;
import org.formfactor.api.Orbital;
import org.formfactor.api.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program that uses Apfloat itself must not notice the backend, nor affect it. */
class HostTest {
  private static BigDecimal longValue() {
    return new ExactDigits().ionization(Orbital.hydrogen(1, 0), Rational.ONE, Rational.ONE, 2600);
  }

  @Test
  void writesNoFileAndLeavesTheGlobalContextAlone(@TempDir Path directory) {
    ApfloatContext global = ApfloatContext.getGlobalContext();
    Properties original = global.getProperties();
    try {
      // Any number that spills to a file now throws.
      global.setProperty(ApfloatContext.FILE_PATH, directory.resolve("missing") + "/");
      global.setMemoryThreshold(128);
      Properties hosts = global.getProperties();
      assertThatExceptionOfType(ApfloatRuntimeException.class)
          .isThrownBy(() -> ApfloatMath.sqrt(new Apfloat(2, 400)));

      assertThat(longValue().precision()).isEqualTo(2600);

      assertThat(global.getProperties()).isEqualTo(hosts);
      assertThat(ApfloatContext.getThreadContext()).isNull();
    } finally {
      global.setProperties(original);
    }
  }

  @Test
  void restoresTheContextOfTheThreadAndStartsNoThread() {
    ApfloatContext hosts = (ApfloatContext) ApfloatContext.getGlobalContext().clone();
    ApfloatContext.setThreadContext(hosts);
    try {
      Set<Thread> before = Thread.getAllStackTraces().keySet();
      assertThat(longValue()).isPositive();
      assertThat(ApfloatContext.getThreadContext()).isSameAs(hosts);
      assertThat(before).containsAll(Thread.getAllStackTraces().keySet());
    } finally {
      ApfloatContext.removeThreadContext();
    }
  }
}
