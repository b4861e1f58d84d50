package org.formfactor.sample;

import java.io.IOException;
import java.nio.file.Path;
import org.formfactor.api.Backends;
import org.formfactor.conformance.Conformance;
import org.formfactor.conformance.Verdict;

/** A program that uses the kit and has none of JUnit, AssertJ and jqwik. */
public final class PlainUser {
  private PlainUser() {}

  public static void main(String[] args) throws IOException {
    Verdict verdict = Conformance.of(Backends.named("exact")).rules("value.dipole").maxN(2).run();
    verdict.writeReports(Path.of(args[0]));
    System.out.println(verdict.passed() + " in " + Verdict.class.getModule().getName());
  }
}
