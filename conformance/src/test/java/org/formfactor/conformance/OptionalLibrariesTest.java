package org.formfactor.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.formfactor.sample.PlainUser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The core runs in a JVM that has none of the adapters' libraries. */
class OptionalLibrariesTest {
  @TempDir Path directory;

  @Test
  void onTheClassPath() throws Exception {
    String path = kit() + File.pathSeparator + location(PlainUser.class);
    assertThat(java("-cp", path)).isEqualTo("true in null");
  }

  @Test
  void onTheModulePath() throws Exception {
    String module = "org.formfactor.conformance";
    assertThat(java("-p", kit(), "--add-modules", module, "-cp", location(PlainUser.class)))
        .isEqualTo("true in " + module);
  }

  private static String kit() throws Exception {
    List<String> entries = new ArrayList<>();
    for (String name :
        List.of(
            "org.formfactor.api.Backend",
            "org.formfactor.conformance.Conformance",
            "org.formfactor.exact.ExactBackend",
            "org.apfloat.Apfloat",
            "com.fasterxml.jackson.core.JsonFactory")) {
      entries.add(location(Class.forName(name)));
    }
    return String.join(File.pathSeparator, entries);
  }

  private static String location(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  private String java(String... options) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(List.of(options));
    command.addAll(List.of(PlainUser.class.getName(), directory.toString()));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    assertThat(process.waitFor()).isZero();
    assertThat(directory.resolve("report.json")).isNotEmptyFile();
    return output;
  }
}
