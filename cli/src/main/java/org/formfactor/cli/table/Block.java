package org.formfactor.cli.table;

import java.util.List;
import org.formfactor.cli.options.Numbers;

/** Consecutive rows of a table. */
public sealed interface Block {
  int rows();

  String text(int row, int column);

  double number(int row, int column);

  /** Rows of doubles, stored by column. */
  final class Doubles implements Block {
    private final List<double[]> columns;

    Doubles(List<double[]> columns) {
      this.columns = columns;
    }

    @Override
    public int rows() {
      return columns.get(0).length;
    }

    @Override
    public String text(int row, int column) {
      return Numbers.text(number(row, column));
    }

    @Override
    public double number(int row, int column) {
      return columns.get(column)[row];
    }
  }

  /** Rows of numbers in decimal, to any number of digits. */
  record Decimals(List<List<String>> cells) implements Block {
    @Override
    public int rows() {
      return cells.size();
    }

    @Override
    public String text(int row, int column) {
      return cells.get(row).get(column);
    }

    @Override
    public double number(int row, int column) {
      return Double.parseDouble(text(row, column));
    }
  }
}
