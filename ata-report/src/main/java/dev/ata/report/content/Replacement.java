package dev.ata.report.content;

import dev.ata.assembly.Changes;
import dev.ata.assembly.Result;
import dev.ata.bank.ItemBank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An item that left a form in a revision, and the one that came in its place.
 *
 * @param form the form's place
 * @param removed empty if the form grew
 * @param added empty if the form shrank
 * @param position that of the added item, from 1; 0 without one
 */
public record Replacement(int form, String removed, String added, int position) {
  /** In place of the id before it, for an item that no staying item precedes. No id is empty. */
  private static final String START = "";

  /** All of a revision's, form by form. */
  public static List<Replacement> of(Result result, Changes changes) {
    ItemBank bank = result.assembly().bank();
    List<Replacement> all = new ArrayList<>();
    for (int form = 0; form < changes.forms().size(); form++) {
      List<String> before =
          Arrays.stream(changes.before().table().items(form)).mapToObj(bank::id).toList();
      all.addAll(pair(form, changes.forms().get(form), before, result.forms().get(form).items()));
    }
    return all;
  }

  /** Pairs items that follow the same staying item, and then the rest in their order. */
  private static List<Replacement> pair(
      int form, Changes.OfForm change, List<String> before, List<String> after) {
    Map<String, String> earlierPlaces = places(before, change.removed());
    Map<String, String> places = places(after, change.added());
    List<String> unpaired = new ArrayList<>(change.added());
    @Nullable String[] partners = new String[change.removed().size()];
    for (int index = 0; index < partners.length; index++) {
      String place = earlierPlaces.get(change.removed().get(index));
      partners[index] =
          unpaired.stream()
              .filter(id -> Objects.equals(places.get(id), place))
              .findFirst()
              .orElse(null);
      unpaired.remove(partners[index]);
    }
    List<Replacement> pairs = new ArrayList<>();
    for (int index = 0; index < partners.length; index++) {
      String partner = partners[index];
      String added = partner != null ? partner : unpaired.isEmpty() ? "" : unpaired.remove(0);
      pairs.add(
          new Replacement(form, change.removed().get(index), added, after.indexOf(added) + 1));
    }
    unpaired.forEach(
        added -> pairs.add(new Replacement(form, "", added, after.indexOf(added) + 1)));
    return pairs;
  }

  /** For each moving item, the last item before it that stays. */
  private static Map<String, String> places(List<String> items, List<String> moving) {
    Set<String> moves = new HashSet<>(moving);
    Map<String, String> places = new HashMap<>();
    String last = START;
    for (String id : items) {
      if (moves.contains(id)) {
        places.put(id, last);
      } else {
        last = id;
      }
    }
    return places;
  }
}
