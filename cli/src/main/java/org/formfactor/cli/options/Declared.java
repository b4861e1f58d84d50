package org.formfactor.cli.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The groups of flags that commands mix in, with their help. {@link Flags} reads the values. */
public final class Declared {
  private Declared() {}

  /** What defines a transition between bound states. */
  public static final class Bound {
    @Option(
        names = {"--multipole", "-L"},
        paramLabel = "L",
        description = "The order of the spherical Bessel function in a radial integral.")
    @Nullable List<String> multipole;

    @Option(names = "--z", paramLabel = "Z", description = "The charge of both states (default 1).")
    @Nullable String z;

    @Option(names = "--z1", paramLabel = "Z", description = "The charge of the initial state.")
    @Nullable String z1;

    @Option(names = "--z2", paramLabel = "Z", description = "The charge of the final state.")
    @Nullable String z2;

    @Option(
        names = "--alpha",
        paramLabel = "A",
        description = "Make the initial state a Sturmian that decays as exp(-A r), in 1/bohr.")
    @Nullable String alpha;

    @Option(names = "--beta", paramLabel = "B", description = "The same for the final state.")
    @Nullable String beta;

    @Option(names = "--n1", hidden = true)
    @Nullable String n1;

    @Option(names = "--l1", hidden = true)
    @Nullable String l1;

    @Option(names = "--m1", hidden = true)
    @Nullable String m1;

    @Option(names = "--n2", hidden = true)
    @Nullable String n2;

    @Option(names = "--m2", hidden = true)
    @Nullable String m2;

    @Option(
        names = "--l2",
        paramLabel = "N",
        description = "The final angular momentum, where no final state gives it.")
    @Nullable List<String> l2;
  }

  /** One momentum transfer and one energy, and their units. */
  public static final class Point {
    @Option(names = "--k", paramLabel = "K", description = "The momentum transfer.")
    @Nullable List<String> k;

    @Option(
        names = "--direction",
        paramLabel = "X,Y,Z",
        description = "The direction of k for formfactor (default 0,0,1).")
    @Nullable String direction;

    @Option(
        names = "--energy",
        paramLabel = "E",
        description = "The ejected electron's energy, for continuum and ionization.")
    @Nullable List<String> energy;

    @Option(
        names = "--k-unit",
        paramLabel = "UNIT",
        description = "The unit of k: 1/bohr (default), 1/angstrom or 1/nm.")
    @Nullable String kUnit;

    @Option(
        names = "--energy-unit",
        paramLabel = "UNIT",
        description = "The unit of energy: hartree (default), rydberg or eV.")
    @Nullable String energyUnit;
  }

  /** The components of k. */
  public static final class Vector {
    @Option(names = "--kx", paramLabel = "K", description = "A component of k for formfactor.")
    @Nullable String kx;

    @Option(names = "--ky", paramLabel = "K", description = "The same. One left out is 0.")
    @Nullable String ky;

    @Option(names = "--kz", paramLabel = "K", description = "The same, along the axis of m.")
    @Nullable String kz;
  }

  /** Ranges of k and of energy. */
  public static final class Ranges {
    @Option(names = "--k-min", paramLabel = "K", description = "The first k.")
    @Nullable String kMin;

    @Option(names = "--k-max", paramLabel = "K", description = "The last k.")
    @Nullable String kMax;

    @Option(names = "--points", paramLabel = "N", description = "The number of values of k.")
    @Nullable String points;

    @Option(names = "--log", description = "Space k logarithmically.")
    boolean log;

    @Option(names = "--energy-min", paramLabel = "E", description = "The first energy.")
    @Nullable String energyMin;

    @Option(names = "--energy-max", paramLabel = "E", description = "The last energy.")
    @Nullable String energyMax;

    @Option(names = "--energy-points", paramLabel = "N", description = "The number of energies.")
    @Nullable String energyPoints;

    @Option(names = "--energy-log", description = "Space the energies logarithmically.")
    boolean energyLog;
  }

  /** Who computes. */
  public static final class Method {
    @Option(
        names = "--backend",
        paramLabel = "NAME",
        description = "One of 'formfactor backends' (default algebraic, or exact with --digits).")
    @Nullable String backend;
  }

  /** Arbitrary precision. */
  public static final class Digits {
    @Option(
        names = "--digits",
        paramLabel = "N",
        description = "Give N significant digits, and take inputs such as 0.1 exactly.")
    @Nullable String digits;
  }
}
