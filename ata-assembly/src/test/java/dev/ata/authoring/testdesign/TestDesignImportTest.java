package dev.ata.authoring.testdesign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ata.bank.items.Bank;
import dev.ata.bank.table.TableReader;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.problem.binding.Problems;
import dev.ata.problem.condition.Condition;
import dev.ata.spec.yaml.SpecReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All data here are synthetic. */
class TestDesignImportTest {
  private static final String POOL =
      """
      Item,Kind,P1,P2,P3
      01,1PL,0.1
      02,2PL,1.2,0
      03,3PL,1,0,0.2
      04,PC,-1,1
      05,GPC,1,-1,1
      10,6,1,-1,1
      """;
  private static final String ITEMS =
      """
      ID,STID,Area,Depth,Word count,Pilot,2nd,Note,Note
      10,,geo,3,60,F,x,a,b
      1,A,alg,1,10,T,N/A,a,b
      2,A,alg,2,20,true,,a,b
      3,B,,NA,30,FALSE,x,a,b
      4,B,NA,,40,,y: #z,a,c
      5,C,geo,2,50,F,x,a,c
      """;
  private static final String STIMULI =
      "STID,Genre,Words,LB,UB\nC,poem,5,1,1\nA,tale,7,1,2\nB,tale,9,0,2\nD,play,3,1,1\n";
  private static final String LENGTH = "len,Number,Item,,2,2,\n";
  private static final String SETS = LENGTH + "sets,Number,Passage,,1,2,\n";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void writeData() throws IOException {
    Files.writeString(folder.resolve("pool #1.csv"), POOL);
    Files.writeString(folder.resolve("items.csv"), ITEMS);
    Files.writeString(folder.resolve("stimuli.csv"), STIMULI);
  }

  private Path spec() {
    return folder.resolve("out/spec.yaml");
  }

  private TestDesignImport files(String rows) throws IOException {
    return TestDesignImport.of(
            folder.resolve("pool #1.csv"),
            folder.resolve("items.csv"),
            Files.writeString(
                folder.resolve("rules.csv"),
                "CONSTRAINT_ID,TYPE,WHAT,CONDITION,LB,UB,ONOFF\n" + rows))
        .withStimuli(folder.resolve("stimuli.csv"));
  }

  private String imported(String rows) throws IOException {
    files(rows).write(spec(), List.of(-1.0, 0.5), true, warnings::add);
    return Files.readString(spec());
  }

  private static String counting(String condition) {
    return LENGTH + "r,Number,Item,\"" + condition.replace("\"", "\"\"") + "\",0,2,\n";
  }

  private Bank bank() {
    return Problems.load(SpecReader.read(InputFile.read(spec())), warning -> {}).bank();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      textBlock =
          """
          AREA == 'alg' | AREA == "geo" & DEPTH > 2; 01 02 10; false
          (AREA == 'alg' | AREA == "geo") & DEPTH > 1; 02 05 10; false
          !DEPTH %in% c(1, 2); 03 04 10; false
          !DEPTH == 2; 01 10; false
          DEPTH %in% c(1, NA); 01 03 04; false
          DEPTH %in% -1:2; 01 02 05; false
          !(2 < DEPTH); 01 02 05; false
          !(DEPTH > 1 & WORD.COUNT > 35); 01 02 03; false
          DEPTH > 2 | WORD.COUNT == 30; 03 10; false
          DEPTH == '2'; 02 05; false
          AREA %in% c('alg', 'absent'); 01 02; false
          AREA == ''; 03; true
          AREA != 'alg'; 03 05 10; true
          is.na(AREA); 04; true
          is.na(DEPTH); 03 04; false
          is.na(STID); 10; false
          PILOT == TRUE; 01 02; false
          !PILOT; 03 05 10; false
          PILOT == 1 & DEPTH > T; 02; true
          X2ND == 'N/A'; 01; true
          X2ND == 'y: #z'; 04; false
          NOTE.1 == 'c'; 04 05; true
          ID %in% c(4, 10); 04 10; false
          ID == '02'; 02; false
          ID < 3; 01 02 10; true
          INDEX %% 2 == 0; 02 04 10; true
          -INDEX %% 4 == 1; 03; true
          DEPTH + 1 * 2 == -2^2 + 2^3^0 * 4; 02 05; true
          WORD.COUNT / 10 - 2 - 1 == DEPTH; 05 10; true
          """)
  void aConditionSelectsWhatRSelects(String condition, String ids, boolean byIds)
      throws IOException {
    String rule =
        imported(counting(condition))
            .lines()
            .filter(line -> line.contains("name: r,"))
            .findFirst()
            .orElseThrow();
    String text = rule.substring(rule.indexOf("count: ") + 7, rule.indexOf(", min: "));
    Bank bank = bank();
    BitSet selected =
        Condition.parse(text.replaceAll("^'|'$", ""), Location.NONE).select(bank.items());
    assertThat(selected.stream().mapToObj(bank::id)).as(text).containsExactly(ids.split(" "));
    assertThat(warnings.toString().contains("lists the ids")).as(text).isEqualTo(byIds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      textBlock =
          """
          system('x') == 0; "system" cannot be imported
          DEPTH == c(1, 2); write %in%
          DEPTH > 1 && PILOT; Write & or |
          DEPTH = 1; Write ==
          DEPTH<-1; add a space
          1 < DEPTH < 3; cannot be chained
          Depth == 1; Did you mean DEPTH?
          DEPTH == 9; matches nothing
          DEPTH + 1; not true or false
          AREA + 1 > 0; applied to text
          AREA > 'B'; locale
          AREA == 'alg; never closed
          DEPTH %in% 1:1e12; more than
          """)
  void otherCodeIsRefusedAtItsRow(String condition, String message) {
    assertThatThrownBy(() -> imported(counting(condition)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("rules.csv:3: constraint \"r\"", message);
    assertThat(spec()).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      textBlock =
          """
          r,Count,item,DEPTH,0,1.5,; count: all, per: Depth, min: 0, max: 1.5}
          r,Number,Item,AREA,0,1,; name: 'r [AREA = ""]', count: Item == "03", min: 0
          r,Number,Item,PILOT,1,1,; count: 'Pilot in ["T", "true"]', equals: 1}
          r,Sum,Item,WORD.COUNT,5,Inf,; sum: Word count, min: 5}
          r,Sum,Item,"DEPTH, ID %in% c(1, 2)",1,2,; sum: Depth, where: 'Item in ["01", "02"]', min: 1
          r,Mean,Item,WORD.COUNT,10,30,; mean: Word count, min: 10, max: 30}
          r,Average,Item,WORD.COUNT[ID == 1],0.1,30,; where: Item == "01", min: 0.2, max: 60}
          r,Average,Set,WORDS,2,8,; sum: Words, min: 4, max: 8, level: set}
          r,Average,Set,WORDS,7,7,; sum: Words, equals: 7, level: set}
          r,Include,Item,ID == 1,,,; include: Item == "01"}
          r,Not Include,Testlet,GENRE == 'poem',,,; exclude: Genre == "poem", level: set}
          r,XOR,Stimulus,STINDEX < 3,,,; enemies: 'STID in ["A", "C"]', level: set}
          r,IIF,Item,AREA == 'alg',,,; together: Area == "alg"}
          r,AllOrNone,Set,WORDS < 6,,,; exclude: Words < 6, level: set}
          r,Number,Set,GENRE,0,1,; count: not all, min: 0, max: 1, level: set}
          r,Number,Item,Per Testlet,1.5,2.5,; sets: {min: 2, max: 2}
          r,Order,Set,WORDS,,,; order: {by: [Words, STID]}
          r,Order,Item,WORD.COUNT,,,; order: {by: [Word count, STID]}
          r,Number,Item,Per Set,1,1,off; sets: {min: LB, max: UB}
          r,Nonsense,Item,((,,,Off; # Off: r: Nonsense, Item, ((
          sets,Sum,Set,WORDS,0,9,; name: sets (2),
          """)
  void eachReadingOfARow(String row, String expected) throws IOException {
    assertThat(imported(SETS + row)).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          r,Most,Item,,1,1,; TYPE is
          r,Number,Form,,1,1,; WHAT is
          r,Number,Item,DEPTH,1,,; both bounds
          r,Number,Item,Test,3,3,; one length
          r,Number,Item,Per Set,1,2,; no row is about stimuli
          r,Sum,Item,DEPTH,1,2,; items.csv:5
          r,Sum,Item,AREA,1,2,; not a column of numbers
          r,Sum,Item,WORD.COUNT[DEPTH > 1],1,2,; filter is NA
          r,Enemy,Item,ID == 1,,,; only one row
          r,Average,Set,WORDS,1,2,; needs their number
          r,Include,Set,WORDS == 3,,,; has no items
          """)
  void aBadRowIsRefused(String row, String message) {
    assertThatThrownBy(() -> imported(LENGTH + row))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("rules.csv:3: constraint \"r\"", message);
  }

  @Test
  void stimuliHaveNoEffectWithoutAnEnabledRowAboutThem() throws IOException {
    assertThat(imported(LENGTH + "s,Number,Set,,1,1,OFF"))
        .contains("files: ['../pool #1.csv', '../items.csv']", "combine: sum", "information: 0.5");
    assertThat(bank().setCount()).isZero();
    assertThat(warnings).anyMatch(warning -> warning.contains("still makes the problem set-based"));
  }

  @Test
  void aStimulusThatMayGiveNothingIsCapped() throws IOException {
    Files.writeString(folder.resolve("stimuli.csv"), STIMULI.replace("9,0,2", "9,0,0"));
    assertThat(imported(SETS))
        .contains("sets: {min: LB}", "count: STID == \"B\", per: STID, max: 0}");
    assertThat(warnings).anyMatch(warning -> warning.contains("lower bound of 0"));
  }

  @Test
  void straySpacesGetAWarning() throws IOException {
    Files.writeString(folder.resolve("items.csv"), ITEMS.replace("A,alg,2", "A,alg ,2"));
    imported(LENGTH);
    assertThat(warnings).anyMatch(warning -> warning.contains("items.csv:4: spaces around"));
  }

  @Test
  void textStaysText() throws IOException {
    String name = "a}\nlength: 5 # 'b' \\ \"c\"";
    imported(LENGTH + '"' + name.replace("\"", "\"\"") + "\",Number,Item,DEPTH > 1,0,1,\n");
    assertThat(SpecReader.read(InputFile.read(spec())).rules())
        .singleElement()
        .satisfies(rule -> assertThat(rule.name()).isEqualToIgnoringWhitespace(name));
  }

  @Test
  void nothingIsOverwrittenUnasked() throws IOException {
    String first = imported(LENGTH);
    TestDesignImport files = files(SETS);
    assertThatThrownBy(() -> files.write(spec(), List.of(0.0), false, warnings::add))
        .hasMessageContaining("--force");
    assertThatThrownBy(
            () -> files.write(folder.resolve("pool #1.csv"), List.of(0.0), true, warnings::add))
        .hasMessageContaining("would overwrite");
    Files.writeString(folder.resolve("pool #1.csv"), POOL.replace("2PL", "9PL"));
    assertThatThrownBy(() -> imported(LENGTH)).hasMessageContaining("pool #1.csv:3");
    assertThat(spec()).hasContent(first);
    assertThat(spec().getParent().toFile().list()).containsExactly("spec.yaml");
  }

  @Test
  void randomConditionsGiveARuleOrAnInputError() throws IOException {
    imported(LENGTH);
    DataFrame frame =
        DataFrame.ofItems(
            TableReader.read(InputFile.of("items.csv", ITEMS), "ID", warning -> {}), bank());
    var random = new Random(7);
    List<String> conditions = new ArrayList<>();
    conditions.addAll(
        List.of("(".repeat(50_000), "!".repeat(50_000), "PILOT|".repeat(50_000) + "T"));
    conditions.add("PILOT|".repeat(999) + "PILOT");
    for (int count = 0; count < 20_000; count++) {
      var text = new StringBuilder(randomExpression(random, 3));
      if (random.nextInt(3) == 0) {
        String noise = "()'\"`\\,%.eL9-=[u\n\ud800";
        text.insert(
            random.nextInt(text.length() + 1), noise.charAt(random.nextInt(noise.length())));
      }
      conditions.add(text.toString());
    }
    int written = 0;
    for (String condition : conditions) {
      var row = new Row(new Location("rules.csv", 2), "r", "Number", "Item", condition, 0, 1, true);
      try {
        new RuleWriter(new Draft(warning -> {}), frame, row, null).write();
        written++;
      } catch (InputException refused) {
        assertThat(refused.location()).isEqualTo(row.location());
      }
    }
    assertThat(written).isBetween(1000, 19_000);
  }

  private static String randomExpression(Random random, int depth) {
    String[] values =
        "ID AREA DEPTH DEPTH PILOT INDEX STID X2ND 0 1 2.5 1e999 NA TRUE 'alg' '' c(1,NA) 1:3"
            .split(" ");
    String[] operators = "| & | & == == != < >= + - * / %in% %in% %% : ^".split(" ");
    if (depth == 0 || random.nextInt(4) == 0) {
      return values[random.nextInt(values.length)];
    }
    String inner = randomExpression(random, depth - 1);
    return random.nextInt(3) == 0
        ? List.of("!(", "-(", "is.na(", "c(", "(").get(random.nextInt(5)) + inner + ")"
        : inner
            + " "
            + operators[random.nextInt(operators.length)]
            + " "
            + randomExpression(random, depth - 1);
  }
}
