package dev.ata.search.annealing;

import dev.ata.formulation.Vector;
import java.util.Arrays;

/**
 * A k-d tree of units, by their coefficients in the dense quantities. Each node knows the range of
 * every coefficient among its units, so that a search can pass over a node whose best case is not
 * good enough.
 */
final class CandidateTree {
  /** Trying this many units costs about as much as bounding two more nodes. */
  private static final int LEAF_SIZE = 12;

  /** Coefficients that differ by less than this share of their scale are not worth a split. */
  private static final double FLAT = 1e-9;

  final Node root;

  private final SearchSpace space;
  private final int dimensions;

  /** By table and then by sparse quantity, the least and the most that any unit adds. */
  private final double[][] sparseLeast = new double[2][];

  private final double[][] sparseMost = new double[2][];

  /** Some of the units. */
  static final class Node {
    final int firstUnit;
    private final double[] least;
    private final double[] most;

    /** Ascending. Empty unless this is a leaf. */
    int[] units = {};

    /** None, or two. */
    Node[] children = {};

    private Node(int firstUnit, int dimensions) {
      this.firstUnit = firstUnit;
      least = new double[dimensions];
      most = new double[dimensions];
      Arrays.fill(least, Double.POSITIVE_INFINITY);
      Arrays.fill(most, Double.NEGATIVE_INFINITY);
    }
  }

  /** Takes at least one unit, in ascending order. */
  CandidateTree(SearchSpace space, int[] units) {
    this.space = space;
    dimensions = space.single.denseCount + space.joint.denseCount;
    rangeSparse(0, space.single);
    rangeSparse(1, space.joint);
    root = build(units);
  }

  /** No unit of the node adds less to this slot, whose quantity is a vector's sum. */
  double least(Node node, int slot) {
    return edge(node.least, sparseLeast, slot);
  }

  /** No unit of the node adds more. */
  double most(Node node, int slot) {
    return edge(node.most, sparseMost, slot);
  }

  private double edge(double[] dense, double[][] sparse, int slot) {
    int scope = space.scopeOf[slot];
    int index = space.quantity[slot].index;
    boolean isJoint = scope >= space.formCount;
    return index < space.table(scope).denseCount
        ? dense[index + (isJoint ? space.single.denseCount : 0)]
        : sparse[isJoint ? 1 : 0][index];
  }

  /** A unit may bring the indicator of its set along, so the ranges of the two add up. */
  private void rangeSparse(int kind, QuantityTable table) {
    sparseLeast[kind] = new double[table.quantities.size()];
    sparseMost[kind] = new double[table.quantities.size()];
    for (Quantity quantity : table.quantities.subList(table.denseCount, table.quantities.size())) {
      double[] least = new double[2];
      double[] most = new double[2];
      Vector vector = quantity.vector;
      for (int k = 0; vector != null && k < vector.size(); k++) {
        int part = vector.column(k) < space.units.count() ? 0 : 1;
        least[part] = Math.min(least[part], vector.value(k));
        most[part] = Math.max(most[part], vector.value(k));
      }
      sparseLeast[kind][quantity.index] = least[0] + least[1];
      sparseMost[kind][quantity.index] = most[0] + most[1];
    }
  }

  private Node build(int[] units) {
    var node = new Node(units[0], dimensions);
    for (int unit : units) {
      for (int dimension = 0; dimension < dimensions; dimension++) {
        double value = coefficient(unit, dimension);
        node.least[dimension] = value < node.least[dimension] ? value : node.least[dimension];
        node.most[dimension] = value > node.most[dimension] ? value : node.most[dimension];
      }
    }
    if (units.length <= LEAF_SIZE) {
      node.units = units;
      return node;
    }
    int[] sorted = units.clone();
    int widest = widest(node);
    int lower =
        widest < 0 ? 0 : partition(sorted, widest, node.least[widest] / 2 + node.most[widest] / 2);
    int split = lower == 0 || lower == units.length ? units.length / 2 : lower;
    node.children =
        new Node[] {
          build(Arrays.copyOf(sorted, split)),
          build(Arrays.copyOfRange(sorted, split, units.length))
        };
    return node;
  }

  /** Moves the units up to a coefficient to the front, each side in its order, and counts them. */
  private int partition(int[] units, int dimension, double middle) {
    int[] upper = new int[units.length];
    int lower = 0;
    for (int k = 0; k < units.length; k++) {
      if (coefficient(units[k], dimension) <= middle) {
        units[lower++] = units[k];
      } else {
        upper[k - lower] = units[k];
      }
    }
    System.arraycopy(upper, 0, units, lower, units.length - lower);
    return lower;
  }

  /** The widest dimension that the objective depends on, or -1: only those rank the units. */
  private int widest(Node node) {
    int widest = -1;
    double width = FLAT;
    for (int dimension = 0; dimension < dimensions; dimension++) {
      boolean isJoint = dimension >= space.single.denseCount;
      Quantity quantity =
          isJoint
              ? space.joint.quantities.get(dimension - space.single.denseCount)
              : space.single.quantities.get(dimension);
      double own = (node.most[dimension] - node.least[dimension]) / quantity.scale;
      /* The operands of a derived quantity are hard ones without bounds of their own. */
      if (own > width
          && (quantity.role != Quantity.Role.HARD
              || isOperand(quantity, isJoint ? space.joint : space.single))) {
        widest = dimension;
        width = own;
      }
    }
    return widest;
  }

  private static boolean isOperand(Quantity quantity, QuantityTable table) {
    for (Quantity derived : table.derived) {
      for (Quantity.Operand operand : derived.operands) {
        if (quantity.equals(operand.numerator()) || quantity.equals(operand.denominator())) {
          return true;
        }
      }
    }
    return false;
  }

  private double coefficient(int unit, int dimension) {
    int single = space.single.denseCount;
    return dimension < single
        ? space.single.dense[unit * single + dimension]
        : space.joint.dense[unit * space.joint.denseCount + dimension - single];
  }
}
