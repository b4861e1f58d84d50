package org.example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.formfactor.api.Quantity;
import org.formfactor.conformance.Conformance;
import org.formfactor.conformance.Verdict;
import org.formfactor.conformance.junit.ConformanceTests;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

class SeriesBackendTest {
  /** Try -DmaxN=30 to see the gate close, and the diagnosis. */
  @TestFactory
  Stream<DynamicNode> conforms() throws IOException {
    Verdict verdict =
        Conformance.of(new SeriesBackend())
            .quantities(Quantity.DIPOLE)
            .maxN(Integer.getInteger("maxN", 6))
            .minAnswered(1)
            .run();
    verdict.writeReports(Path.of("target/formfactor"));
    return ConformanceTests.of(verdict);
  }
}
