package org.formfactor.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The transitions that are timed. */
public enum Sample {
  LOW("n ≤ 5", band(1, 5)),
  MIDDLE("n ≤ 30", band(6, 30)),
  HIGH("n ≤ 100", band(31, 100)),

  /** One family at rising n: l = n/2, n' = n − 1, l' = l − 1 and L = l. */
  GROWTH(
      "growth",
      IntStream.of(4, 8, 16, 32, 64, 128, 256)
          .mapToObj(n -> Case.of(n, n / 2, n - 1, n / 2 - 1, n / 2))
          .toList());

  private static final int BAND_SIZE = 32;

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable, and holds records.
  private final List<Case> cases;

  Sample(String label, List<Case> cases) {
    this.label = label;
    this.cases = List.copyOf(cases);
  }

  /** Draws the larger n from the band, then the other n, each l and L from all that they can be. */
  private static List<Case> band(int lowest, int highest) {
    Random random = new Random(highest);
    List<Case> cases = new ArrayList<>();
    while (cases.size() < BAND_SIZE) {
      int n2 = random.nextInt(lowest, highest + 1);
      int n1 = random.nextInt(1, n2 + 1);
      int l1 = random.nextInt(n1);
      int l2 = random.nextInt(n2);
      Case drawn = Case.of(n1, l1, n2, l2, random.nextInt(l1 + l2 + 2));
      if (!cases.contains(drawn)) {
        cases.add(drawn);
      }
    }
    return cases;
  }

  static List<Sample> bands() {
    return List.of(LOW, MIDDLE, HIGH);
  }

  String label() {
    return label;
  }

  List<Case> cases() {
    return cases;
  }
}
