package dev.ata.cli;

import static dev.ata.cli.Invocation.ata;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each design example, and checks its point with none of the program's own arithmetic. */
class DesignExamplesTest {
  private static final Path DESIGNS = Fixtures.ROOT.resolve("examples/designs");
  private static final List<String> DOMAINS =
      List.of("anatomy", "ethics", "pharmacology", "physiology");

  @TempDir Path out;

  private record Row(Map<String, String> cells) {
    String text(String column) {
      return cells.get(column);
    }

    double number(String column) {
      return Double.parseDouble(text(column));
    }
  }

  @Test
  void everyExampleIsInTheIndexAndHasATest() throws IOException {
    String index = Files.readString(DESIGNS.resolveSibling("README.md"));
    List<String> tests =
        Stream.of(getClass().getDeclaredMethods()).map(method -> method.getName()).toList();
    try (var files = Files.list(DESIGNS)) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".yaml")))
          .isNotEmpty()
          .allMatch(name -> index.contains("(designs/" + name + ")"))
          .allMatch(
              name ->
                  tests.stream()
                      .anyMatch(test -> name.replace("-", "").equalsIgnoreCase(test + ".yaml")));
    }
  }

  @Test
  void anchors() throws IOException {
    var forms = assemble("anchors", "items.csv");
    assertThat(forms.values())
        .hasSize(4)
        .allSatisfy(
            form -> {
              assertThat(form).hasSize(30);
              assertThat(count(form, "LINK", "1")).isEqualTo(6);
              assertThat(information(form, 0)).isCloseTo(7, within(0.01));
            });
    assertThat(uses(forms)).hasSize(6 + 4 * 24);
  }

  @Test
  void groups() throws IOException {
    var forms = assemble("groups", "items.csv");
    assertThat(forms).containsOnlyKeys("easy", "medium-1", "medium-2", "hard");
    assertThat(uses(forms)).hasSize(3 * 20 + 25);
    assertThat(mean(forms.get("easy"), "B")).isLessThan(-0.7999);
    assertThat(information(forms.get("easy"), -1)).isCloseTo(5, within(0.01));
    for (String medium : List.of("medium-1", "medium-2")) {
      assertThat(mean(forms.get(medium), "B")).isCloseTo(0, within(0.2001));
      assertThat(information(forms.get(medium), 0)).isCloseTo(5, within(0.01));
      assertThat(count(forms.get(medium), "FORMAT", "open")).isLessThanOrEqualTo(2);
    }
    assertThat(mean(forms.get("hard"), "B")).isGreaterThan(0.7999);
    assertThat(information(forms.get("hard"), 1)).isCloseTo(6, within(0.01));
    assertThat(count(forms.get("hard"), "FORMAT", "open")).isGreaterThanOrEqualTo(5);
  }

  @Test
  void twoDomains() throws IOException {
    assertThat(assemble("two-domains", "items.csv").values())
        .hasSize(2)
        .allSatisfy(
            form -> {
              assertThat(form).hasSize(30);
              assertThat(DOMAINS).allMatch(domain -> count(form, "COVERS", domain) >= 10);
              assertThat(count(form, "FORMAT", "open")).isLessThanOrEqualTo(3);
            });
  }

  @Test
  void varyingLength() throws IOException {
    var forms = assemble("varying-length", "items.csv");
    List<Row> quick = forms.get("quick");
    List<Row> deep = forms.get("deep");
    assertThat(quick).hasSizeGreaterThan(deep.size());
    assertThat(20 * count(quick, "FORMAT", "open")).isLessThanOrEqualTo(quick.size());
    assertThat(2 * count(deep, "FORMAT", "open")).isGreaterThanOrEqualTo(deep.size());
    for (List<Row> form : forms.values()) {
      assertThat(sum(form, "SECONDS")).isBetween(1740.0, 1800.0);
      for (String domain : DOMAINS) {
        assertThat(10 * count(form, "DOMAIN", domain)).isBetween(2 * form.size(), 3 * form.size());
      }
    }
  }

  @Test
  void passages() throws IOException {
    List<Row> passages = read(DESIGNS.resolve("passages.csv"));
    assertThat(assemble("passages", "passage-items.csv").values())
        .hasSize(2)
        .allSatisfy(
            form -> {
              var sizes =
                  form.stream().collect(groupingBy(item -> item.text("PASSAGE"), counting()));
              // Every passage has five items or more, so four in 16 items cannot all be whole.
              assertThat(form).hasSize(16);
              assertThat(sizes.values()).hasSize(4).allMatch(size -> size >= 3 && size <= 5);
              var used =
                  passages.stream().filter(row -> sizes.containsKey(row.text("PASSAGE"))).toList();
              assertThat(count(used, "GENRE", "literary")).isEqualTo(2);
              assertThat(sum(used, "WORDS")).isLessThanOrEqualTo(1800);
            });
  }

  @Test
  void overlap() throws IOException {
    var forms = assemble("overlap", "items.csv");
    assertThat(uses(forms).values()).allMatch(uses -> uses <= 3);
    List<List<Row>> all = List.copyOf(forms.values());
    assertThat(all).hasSize(20);
    for (int i = 0; i < all.size(); i++) {
      assertThat(all.get(i)).hasSize(30);
      assertThat(information(all.get(i), -1)).isCloseTo(5.3, within(0.05));
      assertThat(information(all.get(i), 1)).isCloseTo(5.3, within(0.05));
      for (List<Row> other : all.subList(0, i)) {
        assertThat(all.get(i).stream().filter(other::contains)).hasSizeLessThanOrEqualTo(4);
      }
    }
  }

  @Test
  void linking() throws IOException {
    List<List<Row>> all = List.copyOf(assemble("linking", "items.csv").values());
    assertThat(all).hasSize(4);
    for (int i = 0; i < all.size(); i++) {
      assertThat(information(all.get(i), 1)).isCloseTo(5.3, within(0.05));
      for (int j = 0; j < i; j++) {
        assertThat(all.get(i).stream().filter(all.get(j)::contains)).hasSize(i - j == 1 ? 8 : 0);
      }
    }
  }

  @Test
  void wholeBank() throws IOException {
    var forms = assemble("whole-bank", "classical.csv");
    assertThat(uses(forms).values()).hasSize(90).containsOnly(1L);
    var times =
        forms.values().stream().mapToDouble(form -> sum(form, "SECONDS")).summaryStatistics();
    assertThat(times.getCount()).isEqualTo(5);
    assertThat(times.getMax() - times.getMin()).isLessThanOrEqualTo(2);
  }

  @Test
  void multistage() throws IOException {
    var modules = assemble("multistage", "items.csv");
    assertThat(uses(modules).values()).hasSize(2 * 72).containsOnly(1L);
    for (String panel : List.of("-1", "-2")) {
      assertThat(information(modules.get("easy2" + panel), -1)).isCloseTo(3, within(0.05));
      assertThat(information(modules.get("hard3" + panel), 1.5)).isCloseTo(2.8, within(0.05));
      for (String route :
          List.of(
              "easy easy",
              "easy mid",
              "mid easy",
              "mid mid",
              "mid hard",
              "hard mid",
              "hard hard")) {
        String[] levels = route.split(" ", -1);
        List<Row> path =
            joined(modules, "router" + panel, levels[0] + "2" + panel, levels[1] + "3" + panel);
        assertThat(DOMAINS)
            .allSatisfy(domain -> assertThat(count(path, "DOMAIN", domain)).isBetween(7, 9));
        assertThat(sum(path, "SECONDS")).isLessThanOrEqualTo(2500);
      }
    }
  }

  @Test
  void booklets() throws IOException {
    var blocks = assemble("booklets", "items.csv");
    assertThat(blocks.values())
        .hasSize(7)
        .allSatisfy(block -> assertThat(sum(block, "SECONDS")).isBetween(870.0, 900.0));
    for (String names : List.of("ABD", "BCE", "CDF", "DEG", "EFA", "FGB", "GAC")) {
      List<Row> booklet =
          joined(blocks, names.chars().mapToObj(Character::toString).toArray(String[]::new));
      assertThat(booklet).hasSize(36).doesNotHaveDuplicates();
      assertThat(DOMAINS)
          .allSatisfy(domain -> assertThat(count(booklet, "DOMAIN", domain)).isBetween(8, 10));
      assertThat(information(booklet, -1)).isCloseTo(7, within(0.05));
      assertThat(information(booklet, 1)).isCloseTo(7, within(0.05));
    }
  }

  private static List<Row> joined(Map<String, List<Row>> forms, String... names) {
    return Stream.of(names).flatMap(name -> forms.get(name).stream()).toList();
  }

  @Test
  void softRules() throws IOException {
    var forms = assemble("soft-rules", "items.csv").values();
    assertThat(forms)
        .hasSize(3)
        .allMatch(form -> count(form, "FORMAT", "open") <= 5 && sum(form, "SECONDS") <= 1500);
    assertThat(forms.stream().mapToInt(form -> count(form, "FORMAT", "open")).sum()).isEqualTo(12);
    assertThat(Fixtures.result(out).get("objective").asDouble()).isCloseTo(6, within(1e-9));
  }

  @Test
  void mixedModels() throws IOException {
    double worst = 0;
    for (List<Row> form : assemble("mixed-models", "mixed.csv").values()) {
      assertThat(sum(form, "POINTS")).isEqualTo(34);
      assertThat(List.of("3pl", "pcm", "gpcm", "grm"))
          .allMatch(model -> count(form, "MODEL", model) >= 2);
      double distance =
          Math.abs(score(form, -1) - 10)
              + 2 * Math.abs(score(form, 0) - 18)
              + Math.abs(score(form, 1) - 26);
      worst = Math.max(worst, distance);
    }
    assertThat(worst)
        .isLessThanOrEqualTo(0.1)
        .isCloseTo(Fixtures.result(out).get("objective").asDouble(), within(1e-9));
  }

  @Test
  void classical() throws IOException {
    assertThat(assemble("classical", "classical.csv").values())
        .hasSize(2)
        .allSatisfy(
            form -> {
              assertThat(form)
                  .hasSize(21)
                  .allMatch(item -> item.number("POINT_BISERIAL") >= 0.15)
                  .allMatch(item -> count(form, "ID", item.text("ENEMIES")) == 0)
                  .isSortedAccordingTo(
                      Comparator.<Row>comparingDouble(item -> item.number("SECTION"))
                          .thenComparingDouble(item -> item.number("P_VALUE")));
              assertThat(mean(form, "P_VALUE")).isCloseTo(0.65, within(0.010001));
            });
  }

  /** Returns the bank's rows on each form, in the order of their positions. */
  private Map<String, List<Row>> assemble(String example, String bank) throws IOException {
    Invocation run = ata("assemble", DESIGNS.resolve(example + ".yaml"), "--out", out);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(Fixtures.result(out).get("status").asText()).isEqualTo("optimal");
    assertThat(Fixtures.result(out).get("warnings")).isEmpty();
    Map<String, Row> items = new HashMap<>();
    read(DESIGNS.resolve(bank)).forEach(item -> items.put(item.text("ID"), item));
    Map<String, List<Row>> forms = new LinkedHashMap<>();
    for (Row row : read(out.resolve("forms.csv"))) {
      List<Row> form = forms.computeIfAbsent(row.text("form"), name -> new ArrayList<>());
      form.add(items.get(row.text("item")));
      assertThat(row.number("position")).isEqualTo(form.size());
    }
    return forms;
  }

  /** No cell of these files has a comma in it. */
  private static List<Row> read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    String[] header = lines.get(0).split(",", -1);
    List<Row> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] texts = line.split(",", -1);
      Map<String, String> cells = new HashMap<>();
      for (int i = 0; i < header.length; i++) {
        cells.put(header[i], texts[i]);
      }
      rows.add(new Row(cells));
    }
    return rows;
  }

  private static Map<Row, Long> uses(Map<String, List<Row>> forms) {
    return forms.values().stream()
        .flatMap(List::stream)
        .collect(groupingBy(row -> row, counting()));
  }

  private static int count(List<Row> rows, String column, String value) {
    return (int)
        rows.stream()
            .filter(row -> Arrays.asList(row.text(column).split(";", -1)).contains(value))
            .count();
  }

  private static double sum(List<Row> rows, String column) {
    return rows.stream().mapToDouble(row -> row.number(column)).sum();
  }

  private static double mean(List<Row> rows, String column) {
    return sum(rows, column) / rows.size();
  }

  private static double logistic(double logit) {
    return 1 / (1 + Math.exp(-logit));
  }

  private static double information(List<Row> form, double ability) {
    double total = 0;
    for (Row item : form) {
      double slope = item.number("A");
      double right = logistic(slope * (ability - item.number("B")));
      total += slope * slope * right * (1 - right);
    }
    return total;
  }

  private static double score(List<Row> form, double ability) {
    return form.stream().mapToDouble(item -> itemScore(item, ability)).sum();
  }

  private static double itemScore(Row item, double ability) {
    String model = item.text("MODEL");
    double slope = 1.7 * (model.equals("pcm") ? 1 : item.number("A"));
    if (model.equals("3pl")) {
      return item.number("C")
          + (1 - item.number("C")) * logistic(slope * (ability - item.number("B")));
    }
    double graded = 0;
    double odds = 1;
    double allOdds = 1;
    double points = 0;
    for (int step = 1; step <= item.number("POINTS"); step++) {
      double logit = slope * (ability - item.number("STEP" + step));
      graded += logistic(logit);
      odds *= Math.exp(logit);
      allOdds += odds;
      points += step * odds;
    }
    return model.equals("grm") ? graded : points / allOdds;
  }
}
