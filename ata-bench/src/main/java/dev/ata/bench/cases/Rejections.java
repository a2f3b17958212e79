package dev.ata.bench.cases;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.FormsTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** The items that a synthetic review rejects. */
public final class Rejections {
  private Rejections() {}

  /** Draws an item from each form in turn: 50 in all for a big bank, and otherwise three. */
  public static List<String> draw(Case problem, Path forms, long seed) {
    Assembly assembly = problem.read();
    FormsTable table = assembly.check(forms).table();
    var random = new Random(seed);
    List<Iterator<Integer>> orders = new ArrayList<>();
    for (int form = 0; form < assembly.spec().formNames().size(); form++) {
      List<Integer> items = new ArrayList<>(Arrays.stream(table.items(form)).boxed().toList());
      Collections.shuffle(items, random);
      orders.add(items.iterator());
    }
    int count = Set.of("large", "huge").contains(problem.name()) ? 50 : 3;
    Set<String> ids = new LinkedHashSet<>();
    for (int turn = 0; ids.size() < count && orders.stream().anyMatch(Iterator::hasNext); turn++) {
      Iterator<Integer> order = orders.get(turn % orders.size());
      if (order.hasNext()) {
        ids.add(assembly.bank().id(order.next()));
      }
    }
    return List.copyOf(ids);
  }
}
