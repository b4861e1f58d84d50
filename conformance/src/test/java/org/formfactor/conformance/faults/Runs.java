package org.formfactor.conformance.faults;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.formfactor.api.Quantity;
import org.formfactor.conformance.Profile;
import org.formfactor.conformance.engine.TableVerifier;
import org.formfactor.conformance.engine.Verifier;
import org.formfactor.conformance.model.Subject;
import org.formfactor.conformance.model.TableRow;
import org.formfactor.conformance.result.CaseId;
import org.formfactor.conformance.result.Settings;
import org.formfactor.conformance.result.Shard;
import org.formfactor.conformance.result.SubjectResult;

/** Settings for tests, changed one at a time from the default. */
public final class Runs {
  private Profile profile;
  private Set<Quantity> quantities = Set.of();
  private Set<String> rules = Set.of();
  private OptionalInt maxN = OptionalInt.empty();
  private long seed = Settings.DEFAULT_SEED;
  private boolean asPrinted;
  private double minAnswered;
  private Shard shard = Shard.ALL;
  private Set<CaseId> known = Set.of();

  public Runs profile(Profile value) {
    profile = value;
    return this;
  }

  public Runs quantities(Quantity... values) {
    quantities = Set.of(values);
    return this;
  }

  public Runs rules(String... values) {
    rules = Set.of(values);
    return this;
  }

  public Runs maxN(int value) {
    maxN = OptionalInt.of(value);
    return this;
  }

  public Runs seed(long value) {
    seed = value;
    return this;
  }

  public Runs asPrinted() {
    asPrinted = true;
    return this;
  }

  public Runs minAnswered(double value) {
    minAnswered = value;
    return this;
  }

  public Runs shard(int index, int count) {
    shard = new Shard(index, count);
    return this;
  }

  public Runs known(Collection<CaseId> value) {
    known = Set.copyOf(value);
    return this;
  }

  public Settings settings() {
    return new Settings(
        Optional.ofNullable(profile),
        quantities,
        rules,
        maxN,
        seed,
        asPrinted,
        minAnswered,
        shard,
        known);
  }

  public SubjectResult on(Subject subject) {
    return Verifier.verify(subject, settings());
  }

  public SubjectResult on(List<TableRow> rows) {
    return TableVerifier.verify(
        "table", rows.get(0).request().quantity(), rows.iterator(), settings());
  }
}
