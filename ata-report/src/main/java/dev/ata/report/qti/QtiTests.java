package dev.ata.report.qti;

import dev.ata.assembly.FormsAudit;
import dev.ata.assembly.FormsTable;
import dev.ata.assembly.UniqueNames;
import dev.ata.bank.ItemBank;
import dev.ata.report.content.FormLayout;
import dev.ata.report.files.CsvText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The tests that valid forms make, and the map from the user's ids to their identifiers. */
public final class QtiTests {
  public static final String MAP_FILE = "identifiers.csv";
  public static final String MAP_HEADER = "kind,id,identifier,href";

  private final ItemBank bank;
  private final FormsTable forms;
  private final FormLayout layout;
  private final List<String> itemIdentifiers;
  private final List<String> setIdentifiers;
  private final Map<Integer, String> hrefs;
  private final List<AssessmentTest> tests = new ArrayList<>();
  private final CsvText map = new CsvText().row(MAP_HEADER);

  /** Names are given over the whole bank, so that an item's does not depend on the forms. */
  public QtiTests(FormsAudit audit, Optional<String> hrefColumn, Consumer<String> warnings) {
    bank = audit.assembly().bank();
    forms = audit.table();
    layout = new FormLayout(audit.assembly());
    Optional<FormLayout> booklets =
        layout.paths().filter(paths -> audit.assembly().spec().routing().isEmpty());
    String kind = booklets.isPresent() ? "booklet" : layout.noun();
    List<String> names = booklets.orElse(layout).formNames();
    List<String> files =
        FileNames.plain().claim(kind, names).stream().map(name -> name + ".xml").toList();

    Set<Integer> items = new TreeSet<>();
    for (int form = 0; form < layout.formCount(); form++) {
      Arrays.stream(forms.items(form)).forEach(items::add);
    }
    hrefs =
        hrefColumn.isPresent()
            ? ItemHrefs.fromColumn(bank, hrefColumn.get(), items, files, warnings)
            : ItemHrefs.byId(bank, items, warnings);

    UniqueNames identifiers = UniqueNames.identifiers();
    itemIdentifiers = identifiers.claimItems(bank);
    setIdentifiers =
        identifiers.claim(
            "set", IntStream.range(0, bank.setCount()).mapToObj(bank::setId).toList());
    List<String> testIdentifiers = identifiers.claim(kind, names);
    List<String> blocks =
        identifiers.claim("block", booklets.isPresent() ? layout.formNames() : List.of());
    List<String> frame = identifiers.claim("test", List.of("part", "section"));

    for (int test = 0; test < names.size(); test++) {
      List<AssessmentTest.Section> sections = new ArrayList<>();
      if (booklets.isPresent()) {
        for (String block : booklets.get().modulesOf(test)) {
          int form = layout.placeOf(block);
          sections.add(section(blocks.get(form), form));
        }
      } else {
        sections.add(section(frame.get(1), test));
      }
      tests.add(
          new AssessmentTest(
              files.get(test), testIdentifiers.get(test), names.get(test), frame.get(0), sections));
      addToMap(kind, names.get(test), testIdentifiers.get(test), ItemHrefs.encode(files.get(test)));
    }
    for (int form = 0; form < blocks.size(); form++) {
      addToMap("block", layout.formNames().get(form), blocks.get(form), "");
    }
    items.stream()
        .map(bank::setOf)
        .filter(set -> set >= 0)
        .distinct()
        .forEach(set -> addToMap("set", bank.setId(set), setIdentifiers.get(set), ""));
    for (int item : items) {
      addToMap("item", bank.id(item), itemIdentifiers.get(item), itemRef(item).href());
    }
  }

  /** One for each form, booklet, or module of a panel, in the specification's order. */
  public List<AssessmentTest> tests() {
    return tests;
  }

  public void writeMap(OutputStream stream) throws IOException {
    map.writeTo(stream);
  }

  private void addToMap(String kind, String id, String identifier, String href) {
    map.row(kind, CsvText.text(id), identifier, CsvText.text(href));
  }

  /** A valid form has each set in one piece. */
  private AssessmentTest.Section section(String identifier, int form) {
    int[] items = forms.items(form);
    List<AssessmentTest.Part> parts = new ArrayList<>();
    for (int at = 0; at < items.length; ) {
      int set = bank.setOf(items[at]);
      if (set < 0) {
        parts.add(itemRef(items[at++]));
        continue;
      }
      List<AssessmentTest.Part> members = new ArrayList<>();
      while (at < items.length && bank.setOf(items[at]) == set) {
        members.add(itemRef(items[at++]));
      }
      parts.add(
          new AssessmentTest.Section(setIdentifiers.get(set), bank.setId(set), true, members));
    }
    return new AssessmentTest.Section(identifier, layout.formNames().get(form), false, parts);
  }

  private AssessmentTest.ItemRef itemRef(int item) {
    return new AssessmentTest.ItemRef(
        itemIdentifiers.get(item), Objects.requireNonNull(hrefs.get(item)));
  }
}
