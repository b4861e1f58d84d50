package org.formfactor.conformance.diagnosis;

import java.util.Map;
import java.util.stream.DoubleStream;

/** The little statistics that diagnoses need. */
final class Statistics {
  private Statistics() {}

  /** A straight line through points, by least squares. */
  record Trend(double slope, double correlation) {}

  /** Returns the middle value, or NaN if there is none. */
  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  static Trend trend(Map<Integer, Double> points) {
    double meanX = points.keySet().stream().mapToDouble(x -> x).average().orElse(0);
    double meanY = points.values().stream().mapToDouble(y -> y).average().orElse(0);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (Map.Entry<Integer, Double> point : points.entrySet()) {
      double x = point.getKey() - meanX;
      double y = point.getValue() - meanY;
      xx += x * x;
      xy += x * y;
      yy += y * y;
    }
    return new Trend(xy / xx, xy / Math.sqrt(xx * yy));
  }
}
