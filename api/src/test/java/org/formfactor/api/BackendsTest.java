package org.formfactor.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackendsTest {
  private final ClassLoader original = Thread.currentThread().getContextClassLoader();

  @TempDir Path directory;

  public static class Plain implements Backend {
    @Override
    public String name() {
      return "plain";
    }

    @Override
    public Estimate radial(Orbital from, Orbital to, int multipole, double k) {
      return Estimate.of(2 * k);
    }
  }

  public static class Twin extends Plain {}

  public static class Ranked implements Backend {
    @Override
    public String name() {
      return "ranked";
    }

    @Override
    public int priority() {
      return 1;
    }
  }

  public static class Throwing extends Plain {
    public Throwing() {
      throw new IllegalStateException("no licence server");
    }
  }

  private void provide(String... classes) throws IOException {
    Path services = Files.createDirectories(directory.resolve("META-INF/services"));
    Files.write(
        services.resolve(Backend.class.getName()),
        List.of(classes).stream().map(name -> BackendsTest.class.getName() + "$" + name).toList());
    Thread.currentThread()
        .setContextClassLoader(new URLClassLoader(new URL[] {directory.toUri().toURL()}, original));
  }

  @AfterEach
  void restore() {
    Thread.currentThread().setContextClassLoader(original);
    System.clearProperty("formfactor.backend");
  }

  @Test
  void prefersTheHighestPriorityUnlessThePropertyNamesAnother() throws IOException {
    provide("Plain", "Ranked");
    assertThat(Backends.preferred().name()).isEqualTo("ranked");
    System.setProperty("formfactor.backend", "plain");
    assertThat(Backends.preferred().name()).isEqualTo("plain");
  }

  @Test
  void aProviderThatFailsDoesNotHideTheOthers() throws IOException {
    provide("Missing", "Throwing", "Plain");
    assertThat(Backends.all()).extracting(Backend::name).containsExactly("plain");
    assertThat(Backends.failures()).hasSize(2).anyMatch(text -> text.contains("no licence server"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Backends.named("other"))
        .withMessageContainingAll("unknown backend 'other'", "available: plain", "Missing");
  }

  @Test
  void twoProvidersWithOneNameAreAnError() throws IOException {
    provide("Plain", "Twin");
    assertThatIllegalStateException()
        .isThrownBy(Backends::all)
        .withMessageContainingAll("$Plain", "$Twin");
  }

  @Test
  void saysSoWhenThereIsNone() {
    assertThatIllegalStateException()
        .isThrownBy(Backends::preferred)
        .withMessageContaining("no backend");
  }

  @Test
  void whatABackendLeavesOutIsUnsupported() {
    Orbital s = Orbital.hydrogen(1, 0);
    Backend plain = new Plain();
    assertThat(plain.prepare(s, s, 0).at(new double[] {1, 2})).containsExactly(2, 4);
    assertThat(plain.radial(s, s, 0, 1).hasBound()).isFalse();
    assertThatExceptionOfType(UnsupportedException.class)
        .isThrownBy(() -> plain.gos(s, s, 1))
        .withMessageContaining("gos");
  }
}
