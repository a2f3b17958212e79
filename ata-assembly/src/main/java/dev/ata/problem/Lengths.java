package dev.ata.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fewest and the most items on each form and scope, going by the length requirements alone. */
public final class Lengths {
  private final int[] min;
  private final int[] max;
  private final Map<Scope, int[]> joint = new HashMap<>();
  private final List<Scope> jointTests = new ArrayList<>();

  public Lengths(List<? extends Requirement> requirements, int formCount, int bankSize) {
    min = new int[formCount];
    max = new int[formCount];
    Arrays.fill(max, bankSize);
    for (Requirement requirement : requirements) {
      if (requirement instanceof Requirement.Bounded rule && rule.isLength()) {
        int least = (int) Math.ceil(rule.min().amount());
        int most = (int) Math.floor(rule.max().amount());
        for (Scope scope : rule.scopes()) {
          add(scope, least, most);
        }
      }
    }
    // Each round passes what is known one path further.
    int rounds = formCount;
    while (rounds > 0 && narrow()) {
      rounds--;
    }
  }

  /**
   * Gives each form of a test what its other forms leave, and says whether that told anything new.
   */
  private boolean narrow() {
    boolean narrowed = false;
    for (Scope test : jointTests) {
      if (min(test) > max(test)) {
        continue;
      }
      for (int form : test.forms()) {
        int least = min(test) - (total(max, test) - max[form]);
        int most = max(test) - (total(min, test) - min[form]);
        boolean isKnown = total(max, test) < Integer.MAX_VALUE;
        if (isKnown && least > min[form]) {
          min[form] = least;
          narrowed = true;
        }
        if (max(test) < Integer.MAX_VALUE && most < max[form]) {
          max[form] = most;
          narrowed = true;
        }
      }
    }
    return narrowed;
  }

  private void add(Scope scope, int least, int most) {
    for (int form : scope.forms()) {
      min[form] = Math.max(min[form], scope.size() == 1 ? least : 0);
      max[form] = Math.min(max[form], most);
    }
    int[] earlier = joint.get(scope);
    if (earlier != null) {
      earlier[0] = Math.max(earlier[0], least);
      earlier[1] = Math.min(earlier[1], most);
    } else if (scope.size() > 1) {
      joint.put(scope, new int[] {least, most});
      jointTests.add(scope);
    }
  }

  /** The scopes of several forms that have a length: see {@link Requirement.Origin#LENGTH}. */
  public List<Scope> jointTests() {
    return jointTests;
  }

  public int min(int form) {
    return min[form];
  }

  public int min(Scope scope) {
    int[] own = joint.get(scope);
    return Math.max(total(min, scope), own == null ? 0 : own[0]);
  }

  /** Below the min if the bank is too small. */
  public int max(int form) {
    return max[form];
  }

  public int max(Scope scope) {
    int[] own = joint.get(scope);
    return Math.min(total(max, scope), own == null ? Integer.MAX_VALUE : own[1]);
  }

  /** The one length that a scope can have, or 0 if it varies. */
  public int fixed(Scope scope) {
    int least = min(scope);
    return least == max(scope) ? least : 0;
  }

  private static int total(int[] byForm, Scope scope) {
    long total = 0;
    for (int form : scope.forms()) {
      total += byForm[form];
    }
    return (int) Math.min(total, Integer.MAX_VALUE);
  }
}
