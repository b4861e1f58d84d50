package org.formfactor.conformance.subject;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.formfactor.api.Rational;
import org.formfactor.conformance.model.Request;

/**
 * Guesses which requests will crash or hang a subject, so that the others are asked first, while
 * there is still time. A trait is a quantity with the values of up to two inputs. It is suspect
 * once a failing request has it, until an answered one has it too. A guess changes only the order.
 */
final class Suspicion {
  private final List<Request> batch;
  private final Set<Long> suspect = new HashSet<>();
  private final Set<Long> harmless = new HashSet<>();

  /** Answered, but not yet taken into account: a run without faults never needs them. */
  private final List<Integer> answered = new ArrayList<>();

  Suspicion(List<Request> batch) {
    this.batch = batch;
  }

  void blame(int position) {
    suspect.addAll(traits(position));
  }

  void clear(int position) {
    answered.add(position);
  }

  /** Puts the least suspect first, and otherwise keeps the order. */
  void sort(List<Integer> positions) {
    if (suspect.isEmpty()) {
      return;
    }
    answered.forEach(position -> harmless.addAll(traits(position)));
    answered.clear();
    suspect.removeIf(harmless::contains);
    Map<Integer, Long> scores = new HashMap<>();
    for (int position : positions) {
      scores.put(position, traits(position).stream().filter(suspect::contains).count());
    }
    positions.sort(Comparator.comparing(position -> scores.getOrDefault(position, 0L)));
  }

  /** Traits are hashed: a collision costs no more than a poor guess. */
  private List<Long> traits(int position) {
    Request request = batch.get(position);
    List<Rational> values = request.values();
    long quantity = request.quantity().ordinal();
    List<Long> traits = new ArrayList<>(List.of(quantity));
    for (int i = 0; i < values.size(); i++) {
      long first = mix(mix(quantity, i), values.get(i).hashCode());
      for (int j = i; j < values.size(); j++) {
        traits.add(mix(mix(first, j), values.get(j).hashCode()));
      }
    }
    return traits;
  }

  private static long mix(long hash, int value) {
    return Long.rotateLeft((hash + 1) * 0x9E3779B97F4A7C15L, 29) + value;
  }
}
