package dev.ata.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ata.assembly.Assembly;
import dev.ata.assembly.Progress;
import dev.ata.assembly.Result;
import dev.ata.assembly.Revision;
import dev.ata.assembly.RunListener;
import dev.ata.assembly.Status;
import dev.ata.bank.ItemBank;
import dev.ata.report.Report;
import dev.ata.solver.Cancellation;
import dev.ata.spec.Strategy;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command {@code revise}, and the stand-ins of both commands that write forms. */
class ReviseTest {
  private static final String FORMS =
      "form,position,item\n1,1,a\n1,2,b\n1,3,c\n2,1,d\n2,2,e\n2,3,f\n";

  @TempDir Path folder;
  private Path spec;
  private Path forms;
  private Path out;

  @BeforeEach
  void writeForms() throws IOException {
    spec = Fixtures.spec(folder, "");
    forms = Files.writeString(folder.resolve("earlier.csv"), FORMS);
    out = folder.resolve("out");
  }

  private Invocation revise(Object... flags) {
    return Invocation.ata(
        Stream.concat(Stream.of("revise", spec, forms, "--out", out), Stream.of(flags)).toArray());
  }

  private String read(String name) throws IOException {
    return Files.readString(out.resolve(name));
  }

  @Test
  void everyViewHasTheChange() throws IOException {
    Invocation run = revise("--drop", "e", "--keep", "a,b", "--keep", "d");

    assertThat(run.exit()).as("%s", run).isZero();
    assertThat(run.out())
        .startsWith("Optimal")
        .contains("1 item came and 1 left, on 1 form. It is proved that no fewer changes will do.")
        .containsPattern("\n2 +e +g\n");
    assertThat(read("changes.csv")).isEqualTo("form,removed,added\n2,e,g\n");
    JsonNode result = Fixtures.result(out);
    assertThat(List.of(result.get("changes").asInt(), result.get("changes_bound").asInt()))
        .containsOnly(1);
    assertThat(result.at("/inputs/2/role").asText()).isEqualTo("forms");
    assertThat(read("report.html"))
        .contains("id=\"changes\"", "Form 2: information", "Earlier forms")
        .doesNotContain("Form 1: information", "NaN");
    assertThat(Invocation.ata("check", spec, out.resolve("forms.xlsx")))
        .matches(check -> check.exit() == 0 && check.err().isEmpty());
  }

  @Test
  void formsThatGrowOrShrinkLeaveACellBlank() throws IOException {
    Files.writeString(forms, "form,item\n1,a\n1,b\n1,c\n1,=gone\n2,d\n2,e\n");
    assertThat(revise("--drop", "g,h").err()).contains("=gone");
    assertThat(read("changes.csv")).isEqualTo("form,removed,added\n1,'=gone,\n2,,f\n");
    assertThat(read("report.html")).contains("no longer in the bank");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "e\nh\n",
        "\ufeffe\r\n\r\n h \r\n",
        "e, h",
        "e h",
        "\"e\";\"h\";\n",
        "item\ne\nh",
        "Review\n\nreason;id\n\"stale; see a\";e\nb;h\n",
        "form,item\n2,e\n1,h\n"
      })
  void listsAreReadAsPeopleSaveThem(String list) throws IOException {
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Path file = Files.writeString(folder.resolve("list.txt"), list, charset);
      assertThat(
              Assembly.read(spec)
                  .revise(Revision.of(forms).dropping(file))
                  .revision()
                  .orElseThrow()
                  .dropped())
          .containsExactly("e", "h");
    }
  }

  @Test
  void badListsAreRefused() {
    assertThat(
            List.of(
                revise("--drop", "zz"),
                revise("--keep", "zz"),
                revise("--drop", "a", "--keep", "a"),
                revise("--keep", "g"),
                revise("--drop", ","),
                revise("--drop", "@"),
                revise("--drop", "@" + folder.resolve("none")),
                revise("--tolerance", "-1"),
                revise("--stand-ins", "101")))
        .allSatisfy(
            run ->
                assertThat(run)
                    .matches(
                        each ->
                            each.exit() == 2
                                && each.out().isEmpty()
                                && each.err().lines().count() == 1));
  }

  @Test
  void noInputIsReplacedOrMoved() throws IOException {
    Files.createDirectory(out);
    Path list = Files.writeString(out.resolve("changes.csv"), "e\n");
    assertThat(revise("--drop", "@" + list).err()).contains("would overwrite it");
    forms = Files.writeString(out.resolve("forms.csv"), FORMS);
    assertThat(revise("--drop", "e").err()).contains("would overwrite it");
    Report report = Report.of(Assembly.read(spec).revise(Revision.of(forms)));
    assertThatThrownBy(() -> report.writeTo(out, warning -> {}))
        .hasMessageContaining("would overwrite it");

    assertThat(out.toFile().list()).containsOnly("changes.csv", "forms.csv");
    assertThat(List.of(read("changes.csv"), read("forms.csv"))).containsExactly("e\n", FORMS);
  }

  @Test
  void aLaterRunPutsTheReviewAside() throws IOException {
    revise("--drop", "e", "--stand-ins", 1);
    assertThat(Invocation.ata("assemble", spec, "--out", out).out()).contains("earlier-run-1");
    assertThat(out.toFile().list()).doesNotContain("changes.csv", "stand-ins.csv");
    assertThat(out.resolve("earlier-run-1").toFile().list())
        .contains("changes.csv", "stand-ins.csv", "forms.csv");
    assertThat(Fixtures.result(out).get("changes").isNull()).isTrue();
  }

  @Test
  void anImpossibleRevisionNamesTheKeptItems() throws IOException {
    Files.writeString(forms, FORMS.replace("1,2,b", "1,2,g"));
    Invocation run = revise("--keep", "c,g", "--stand-ins", 1);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out())
        .contains("dropped and kept", "keep c: asked for in this revision", "keep g: asked");
    assertThat(Fixtures.result(out).at("/revision/keep").toString()).isEqualTo("[\"c\",\"g\"]");
    assertThat(out.toFile().list()).containsOnly("report.html", "result.json");
  }

  @Test
  void standInsAreRankedAndASetStandsInForASet() throws IOException {
    Files.writeString(
        folder.resolve("bank.csv"),
        "ID,SET,P,stand-in 1\na,,1,x\nb,S,2,x\nc,S,3,x\n=d,,2,x\ne,,4,x\nf,T,1,x\ng,T,1,x\nh,,1,x\ni,,9,x\nj,,1.5,x\n");
    Files.writeString(
        spec,
        "bank: {file: bank.csv, id: ID, set: SET}\nforms: 1\nlength: 3\nrules: [{sum: P, max: 10}]\nobjective: {target: [{sum: P, value: 6}]}\n");
    Files.writeString(forms, "item\na\nb\nc\n");

    assertThat(revise("--drop", "j", "--stand-ins", 5).out())
        .contains("No item had to change.", "The objective is within the requested gap");
    assertThat(read("stand-ins.csv"))
        .isEqualTo(
            "form,item,stand_in,objective\n1,a,h,0\n1,a,'=d,1\n1,a,e,3\n1,b,\"f;g\",3\n1,c,\"f;g\",3\n");
    assertThat(read("report.html")).contains("id=\"stand-ins\"", "for all of b, c");
    assertThat(Invocation.ata("check", spec, out.resolve("forms.xlsx")))
        .matches(check -> check.exit() == 0 && check.err().isEmpty());
    Files.writeString(
        folder.resolve("sheet.yaml"),
        "bank: {file: out/forms.xlsx, sheet: \"1\", id: item}\nforms: 1\n");
    ItemBank sheet = Assembly.read(folder.resolve("sheet.yaml")).bank();
    assertThat(sheet.columns().stream().limit(6).map(column -> column.text(0)))
        .containsExactly("1", "a", "h", "0", "=d", "1");
    assertThat(sheet.column("P").orElseThrow().number(2)).isEqualTo(3);
  }

  @Test
  void cancelledStandInsAreLeftOutWithAWarning() {
    var cancellation = new Cancellation();
    cancellation.cancel();
    Result result = Assembly.read(spec).assemble().withStandIns(2, cancellation);
    assertThat(result.standIns()).isEmpty();
    assertThat(result.warnings()).singleElement().asString().contains("stand-ins");
  }

  @Test
  void aFaultInAListHasItsFileAndLine() throws IOException {
    Path list = folder.resolve("list.txt");
    for (String text : List.of("a\n\nb, zz\n", "item,why\na,x\nzz,y\n")) {
      Files.writeString(list, text);
      assertThat(revise("--drop", "@" + list).err())
          .contains("list.txt:3: the bank has no item \"zz\" to drop");
    }
    Files.writeString(list, "a\ng\n");
    assertThat(revise("--keep", "@" + list).err())
        .contains("list.txt:2: item", "on none of the forms");
    assertThat(revise("--keep", "@" + list, "--drop", "a").err())
        .contains("list.txt:1: item", "both dropped and kept");
  }

  @Test
  void whatWasAskedIsOnRecord() throws IOException {
    Path list = Files.writeString(folder.resolve("list.txt"), "e\nh\n");
    assertThat(
            revise("--drop", "h", "--drop", "@" + list, "--keep", "a", "--tolerance", "0.25")
                .exit())
        .isZero();
    JsonNode result = Fixtures.result(out);
    assertThat(result.get("revision").toString())
        .isEqualTo("{\"drop\":[\"h\",\"e\"],\"keep\":[\"a\"],\"tolerance\":0.25}");
    assertThat(result.get("inputs").findValuesAsText("role"))
        .containsExactly("spec", "bank", "forms", "drop");
    assertThat(read("report.html"))
        .contains(result.get("inputs").findValuesAsText("sha256"))
        .contains(
            "<th>Dropped items</th><td>h, e<",
            "<th>Kept items</th><td>a<",
            "revision</th><td>0.25<");
  }

  @Test
  void theEarlierObjectiveIsNotPassedOffAsWholeOrAsTheBest() throws IOException {
    Fixtures.spec(folder, "objective: {target: [{sum: P, value: 1.5}]}");
    assertThat(revise().out()).contains("No item had to change", "only holds the objective");
    Files.writeString(forms, FORMS.replace("2,2,e", "2,2,gone"));
    assertThat(revise().out()).contains("without the items that have left the bank.");
  }

  @Test
  void directLooksNearTheEarlierFormsBeforeItAssemblesAfresh() {
    Assembly year = Assembly.read(Fixtures.ROOT.resolve("examples/year/this-year.yaml"));
    List<Progress> news = new ArrayList<>();
    Result result =
        year.withSolver(year.spec().solver().withStrategy(Strategy.DIRECT).withAbsGap(0.1))
            .revise(
                Revision.of(Fixtures.ROOT.resolve("examples/year/draft.csv"))
                    .dropping(List.of("I070")),
                new Cancellation(),
                new RunListener() {
                  @Override
                  public void progress(Progress progress) {
                    news.add(progress);
                  }
                });
    assertThat(result.changes().orElseThrow().count()).isEqualTo(1);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(news).isNotEmpty().allMatch(Progress::countsChanges);
  }
}
