package org.formfactor.quadrature;

import java.util.stream.DoubleStream;

/** Adjoining panels, each with the points of {@link GaussPair}. The nodes ascend. */
final class Mesh {
  private static final int PANEL = GaussPair.POINTS.size();

  private final double[] nodes;
  private final double[] weights;

  /** Lays a panel between each two edges, and multiplies the last weights by {@code fade}. */
  Mesh(double[] edges, double[] fade) {
    nodes = new double[(edges.length - 1) * PANEL];
    weights = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      GaussPair.Point point = GaussPair.POINTS.get(i % PANEL);
      double left = edges[i / PANEL];
      double half = (edges[i / PANEL + 1] - left) / 2;
      nodes[i] = left + half * (1 + point.abscissa());
      weights[i] = half * point.weight();
    }
    for (int i = 0; i < fade.length; i++) {
      weights[weights.length - fade.length + i] *= fade[i];
    }
  }

  /** Returns a mesh that resolves a function of the given pace; it is empty unless from < to. */
  static Mesh of(double from, double to, Pace pace) {
    return new Mesh(edges(from, to, pace), new double[0]);
  }

  /** Returns the edges of the panels of such a mesh. The last is {@code to}. */
  static double[] edges(double from, double to, Pace pace) {
    DoubleStream.Builder edges = DoubleStream.builder();
    for (double r = from; r < to; r = pace.advance(r, GaussPair.PHASE)) {
      edges.add(r);
    }
    return edges.add(to).build().toArray();
  }

  int size() {
    return nodes.length;
  }

  double node(int i) {
    return nodes[i];
  }

  double weight(int i) {
    return weights[i];
  }

  /** Returns the rule of {@link GaussPair} to which a node belongs. */
  int rule(int i) {
    return GaussPair.POINTS.get(i % PANEL).rule();
  }
}
