package dev.ata.assembly;

import dev.ata.bank.items.Bank;
import dev.ata.bank.text.Suggestions;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Converts between forms of names and ids, and forms of indices. */
final class NamedForms {
  private NamedForms() {}

  static List<Form> of(Problem problem, Forms forms) {
    List<Form> named = new ArrayList<>();
    for (int form = 0; form < forms.count(); form++) {
      List<String> ids = new ArrayList<>();
      for (int item : forms.items(form)) {
        ids.add(problem.bank().id(item));
      }
      named.add(new Form(problem.formNames().get(form), ids));
    }
    return List.copyOf(named);
  }

  static Forms resolve(Problem problem, Map<String, ? extends List<String>> forms) {
    int[][] items = new int[problem.formCount()][0];
    Map<String, Integer> places = new HashMap<>();
    for (String name : problem.formNames()) {
      places.put(name, places.size());
    }
    for (Map.Entry<String, ? extends List<String>> form : forms.entrySet()) {
      Integer place = places.get(form.getKey());
      items[place != null ? place : form(problem, form.getKey())] =
          form.getValue().stream()
              .mapToInt(id -> item(problem.bank(), form.getKey(), id))
              .toArray();
    }
    return new Forms(items);
  }

  static int form(Problem problem, String name) {
    int index = problem.formNames().indexOf(name);
    if (index < 0) {
      throw new InputException(
          Location.NONE,
          "there is no form "
              + Suggestions.quote(name)
              + ". The specification's forms are "
              + Suggestions.list(problem.formNames())
              + ".");
    }
    return index;
  }

  static int item(Bank bank, String form, String id) {
    int item = bank.indexOf(id);
    if (item < 0) {
      throw new InputException(
          Location.NONE,
          "form "
              + form
              + ": the bank has no item "
              + Suggestions.quote(id)
              + ". Correct the id, or check against the bank that these forms came from.");
    }
    return item;
  }
}
