package dev.ata.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.ata.assembly.Assembly;
import dev.ata.assembly.FormsAudit;
import dev.ata.input.InputException;
import dev.ata.report.QtiExport;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import uk.ac.ed.ph.jqtiplus.JqtiExtensionManager;
import uk.ac.ed.ph.jqtiplus.node.test.AssessmentSection;
import uk.ac.ed.ph.jqtiplus.node.test.SectionPart;
import uk.ac.ed.ph.jqtiplus.reading.AssessmentObjectXmlLoader;
import uk.ac.ed.ph.jqtiplus.reading.QtiXmlReader;
import uk.ac.ed.ph.jqtiplus.validation.TestValidationResult;
import uk.ac.ed.ph.jqtiplus.xmlutils.SimpleSchemaCache;
import uk.ac.ed.ph.jqtiplus.xmlutils.locators.FileResourceLocator;

class QtiExportTest {
  private static final String FORMS =
      "form,position,item\n1,2,h\n1,3,i\n1,1,d\n2,1,e\n2,2,a\n2,3,c\n";
  private static final String STUB =
"""
<assessmentItem xmlns="http://www.imsglobal.org/xsd/imsqti_v2p1" identifier="stub" title="Stub" adaptive="false" timeDependent="false"/>
""";
  private static final String BLOCKS =
"""
bank: {file: bank.csv, id: ID, set: CASE, irt: {model: rasch, b: B}}
modules: [{name: A, length: 2}, {name: B, length: 2}, {name: C, length: 2}]
""";
  private static final String BLOCK_FORMS =
      "form,position,item\nA,1,b\nA,2,a\nB,1,h\nB,2,i\nC,1,e\nC,2,g\n";
  private static final String ROUTED =
      "paths: [{name: easy, modules: [A, B]}, {name: hard, modules: [A, C]}]\nrouting: {cuts: {A: [0.5]}}\n";

  /** It has the schema in its jar, and compiles it once. */
  private static final QtiXmlReader READER =
      new QtiXmlReader(new JqtiExtensionManager(), new SimpleSchemaCache());

  @TempDir Path folder;
  private Path out;

  @BeforeEach
  void writeTheBank() throws IOException {
    out = folder.resolve("qti");
    Fixtures.spec(folder, "");
  }

  @Test
  void formsKeepTheirOrderAndSetsAreSections() throws Exception {
    Invocation run = export(FORMS, "qti2");
    assertThat(run.err()).isEmpty();
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("1.xml", "2.xml", "identifiers.csv");
    assertThat(load("1.xml")).isEqualTo("section(d S(h i))");
    assertThat(load("2.xml")).isEqualTo("section(e a c)");
    assertThat(out.resolve("identifiers.csv"))
        .content()
        .startsWith(
            "kind,id,identifier,href\nform,1,form_1,1.xml\nform,2,form_2,2.xml\nset,S,S,\nitem,a,a,items/a.xml\n");
  }

  @Test
  void version3IsVersion2Respelled() throws Exception {
    export(FORMS, "qti2");
    String second = Files.readString(out.resolve("1.xml"));
    assertThat(export(FORMS, "QTI3").exit()).isZero();
    Element root = parse("1.xml");
    assertThat(root.getNamespaceURI()).isEqualTo("http://www.imsglobal.org/xsd/imsqtiasi_v3p0");
    assertThat(root.getLocalName()).isEqualTo("qti-assessment-test");
    String respelled =
        Pattern.compile("(?<=[a-z])[A-Z]")
            .matcher(second.substring(second.indexOf("identifier=")))
            .replaceAll(letter -> "-" + letter.group().toLowerCase(Locale.ROOT))
            .replaceAll("(</?)", "$1qti-");
    assertThat(out.resolve("1.xml")).content().endsWith(respelled);
  }

  @Test
  void aBookletHasItsBlocksInItsOwnOrder() throws Exception {
    write(
        "spec.yaml",
        BLOCKS + "paths: [{name: one, modules: [A, B]}, {name: two, modules: [C, B, A]}]\n");
    export(BLOCK_FORMS, "qti2");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("one.xml", "two.xml", "identifiers.csv");
    assertThat(load("two.xml")).isEqualTo("block_C(e g) block_B(S(h i)) block_A(b a)");
  }

  @Test
  void aPanelIsExportedByModuleWithItsRouting() throws Exception {
    write("spec.yaml", BLOCKS + ROUTED);
    export(BLOCK_FORMS, "qti2");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("A.xml", "B.xml", "C.xml", "routing.csv", "identifiers.csv");
    assertThat(load("A.xml")).isEqualTo("section(b a)");
    assertThat(out.resolve("routing.csv"))
        .hasContent("panel,route,min_score,max_score,next\n1,A,0,1,B\n1,A,2,2,C\n");
  }

  @Test
  void formsWithoutPositionsAreOrderedByTheSpecification() throws Exception {
    Fixtures.spec(folder, "order: {by: [{column: P, descending: true}]}");
    assertThat(export("form,item\n1,h\n1,d\n1,i\n2,e\n2,a\n2,c\n", "qti2").err())
        .contains("put in the specification's order")
        .doesNotContain("not checked");
    assertThat(load("1.xml")).isEqualTo("section(d S(i h))");
    assertThat(load("2.xml")).isEqualTo("section(c a e)");
  }

  @Test
  void formsThatBreakTheSpecificationAreRefusedWithTheirFaults() throws IOException {
    for (String forms :
        List.of(
            FORMS.replace("2,2,a", "2,2,g"),
            FORMS.replace("1,1,d", "1,2.5,d"),
            "form,item\n1,a\n1,a\n")) {
      Invocation run = export(forms, "qti2");
      assertThat(run.exit()).as(forms).isEqualTo(1);
      assertThat(run.out()).contains("Broken: ");
      assertThat(run.err()).contains("nothing was exported");
    }
    Fixtures.spec(folder, "order: {max_run: {AREA: 1}}");
    assertThat(export("form,item\n1,h\n1,d\n1,i\n2,e\n2,a\n2,b\n", "qti2").out())
        .contains("Broken: order");
    assertThat(out).doesNotExist();
  }

  @Test
  void theLibraryRefusesAnOrderThatWasNeverAudited() {
    FormsAudit audit =
        Assembly.read(folder.resolve("spec.yaml"))
            .checkIgnoringOrder(Map.of("1", List.of("h", "d", "i"), "2", List.of("a", "b", "c")));
    assertThat(audit.isValid()).isTrue();
    assertThatThrownBy(() -> QtiExport.of(audit, QtiExport.Version.QTI_2_1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Broken: sets");
  }

  @Test
  void hostileIdsStayTextAndGetNamesOfTheirOwn() throws Exception {
    List<String> ids =
        List.of(
            "42",
            "item_42",
            "a",
            "A",
            "a.b",
            "a b",
            "a_b",
            "part",
            "section",
            "duration",
            "CON",
            "../../up",
            "c:\\d",
            "50%#?",
            "=1+1",
            "]]><x y=\"&amp;'/>",
            "bell\u0007\uffff",
            "two\nlines",
            "x".repeat(300),
            "x".repeat(301));
    List<String> names =
        List.of("a", "nul.1", "../<b>&\"😀", "Form", "form", "imsmanifest", "y".repeat(300));
    Invocation run = exportAllOnEach(ids, names);
    assertThat(run.exit()).as(run.toString()).isZero();
    assertThat(run.err()).contains("cannot name a file");

    List<CsvRecord> map;
    try (var reader =
        CsvReader.builder().ofCsvRecord(Files.readString(out.resolve("identifiers.csv")))) {
      map = reader.stream().skip(1).toList();
    }
    assertThat(map.stream().map(row -> row.getField(2).toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("[a-z_][a-z0-9_-]{0,31}"));
    assertThat(
            map.stream()
                .map(row -> row.getField(3).toLowerCase(Locale.ROOT))
                .filter(href -> !href.isEmpty()))
        .doesNotHaveDuplicates()
        .allMatch(href -> href.matches("(items/)?[\\w%][\\w%.-]{0,99}\\.xml"))
        .contains("a.xml", "items/42.xml", "items/a%20b.xml", "items/%3d1%2b1.xml")
        .doesNotContain("nul.1.xml", "items/con.xml", "imsmanifest.xml");
    List<CsvRecord> items = map.stream().filter(row -> row.getField(0).equals("item")).toList();
    assertThat(items.stream().map(row -> row.getField(1).replace("'=", "=")))
        .containsExactlyElementsOf(ids);
    assertThat(items.get(1).getField(2)).isEqualTo("item_42");
    for (int form = 0; form < names.size(); form++) {
      String file = map.get(form).getField(3);
      assertThat(parse(file).getAttribute("title")).isEqualTo(names.get(form));
      assertThat(
              ((Element) parse(file).getElementsByTagName("assessmentSection").item(2))
                  .getAttribute("title"))
          .isEqualTo("<!--\ufffd\ufffd\"&😀");
      assertThat(load(file).replaceAll("[\\w-]+\\(|\\)", ""))
          .isEqualTo(items.stream().map(row -> row.getField(2)).collect(Collectors.joining(" ")));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
q/é &1.xml | q/%C3%A9%20%261.xml | ''
q\\a.xml | q/a.xml | backslashes
../a.xml | ../a.xml | leads out
a%20b#.xml | a%2520b%23.xml | encoded already
q/a | q/a | does not end in .xml
q/C.xml | q/C.xml | only in case
https://example.org/a%20b?v=1&w=2 | https://example.org/a%20b?v=1&w=2 | web address
""")
  void anHrefIsEncodedAndAnOddOneIsWarnedOf(String cell, String href, String warning)
      throws Exception {
    Invocation run = exportWithFileOfA(cell);
    assertThat(run.err()).contains(warning).hasLineCount(warning.isEmpty() ? 0 : 1);
    assertThat(
            ((Element) parse("2.xml").getElementsByTagName("assessmentItemRef").item(1))
                .getAttribute("href"))
        .isEqualTo(href);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "/srv/a.xml",
        "C:\\a.xml",
        "\\\\server\\a.xml",
        "file:///a.xml",
        "javascript:x",
        "q/",
        "..",
        "a\tb.xml",
        "./q//c.xml",
        "1.xml",
        "https://example.org/a b",
        "https://me:pw@example.org/a"
      })
  void anHrefThatNamesNoFileOfTheItemsOwnIsRefused(String cell) throws IOException {
    Invocation run = exportWithFileOfA(cell);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).containsPattern("bank.csv:[24]: FILE").contains("item \"a\"");
    assertThat(out).doesNotExist();
  }

  @Test
  void noTestOfAnEarlierExportStaysAndOtherFilesDo() throws IOException {
    write("spec.yaml", BLOCKS + ROUTED);
    export(BLOCK_FORMS, "qti2");
    write("qti/imsmanifest.xml", "<manifest/>");
    write("qti/.ata-new-killed.xml", "<");
    Fixtures.spec(folder, "");
    assertThat(export(FORMS, "qti3").out()).contains("earlier-run-1");
    assertThat(export(FORMS, "qti2").out()).doesNotContain("earlier-run");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder(
            "1.xml", "2.xml", "identifiers.csv", "imsmanifest.xml", "earlier-run-1");
    assertThat(out.resolve("earlier-run-1").toFile().list())
        .containsExactlyInAnyOrder("A.xml", "B.xml", "C.xml", "routing.csv", "identifiers.csv");
  }

  @Test
  void neitherAnInputNorAFileOfTheUsersIsReplaced() throws IOException {
    Files.createDirectory(out);
    Path bank = write("qti/identifiers.csv", Fixtures.BANK);
    assertThat(export(FORMS, "qti2", "--bank", bank).err()).contains("this run reads this file");
    Path item = Files.move(bank, out.resolve("2.xml"));
    assertThat(export(FORMS, "qti2").err()).contains("2.xml", "not from an earlier export");
    assertThat(item).hasContent(Fixtures.BANK);

    write("spec.yaml", BLOCKS + ROUTED);
    Invocation.ata(
        "evaluate", folder.resolve("spec.yaml"), write("forms.csv", BLOCK_FORMS), "--out", out);
    assertThat(export(BLOCK_FORMS, "qti2").err())
        .contains("routing.csv", "not from an earlier export");
  }

  @Test
  void flagsThatDoNotGoTogetherAreRefused() throws IOException {
    assertThat(export(FORMS, "qti1").err()).contains("qti2 or qti3");
    assertThat(export(FORMS, "qti2", "--anonymous").err()).contains("is for a model");
    assertThat(export(FORMS, "qti2", "--href", "AERA").err()).contains("no column \"AERA\"");
    for (String flag : List.of("--forms", "--format", "--href")) {
      assertThat(
              Invocation.ata("export", folder.resolve("spec.yaml"), flag, "qti2", "--out", out)
                  .err())
          .contains("needs both");
    }
    assertThat(out).doesNotExist();
  }

  /** The first four items are two sets, whose ids are hostile too. */
  private Invocation exportAllOnEach(List<String> ids, List<String> names) throws IOException {
    var bank = new StringBuilder("ID,CASE\n");
    var forms = new StringBuilder("form,position,item\n");
    for (int item = 0; item < ids.size(); item++) {
      bank.append(quoted(ids.get(item)))
          .append(',')
          .append(item < 2 ? "a" : item < 4 ? quoted("<!--\u0001\uffff\"&😀") : "")
          .append('\n');
      for (String name : names) {
        forms
            .append(quoted(name))
            .append(',')
            .append(item)
            .append(',')
            .append(quoted(ids.get(item)))
            .append('\n');
      }
    }
    write("bank.csv", bank.toString());
    write(
        "spec.yaml",
        "bank: {file: bank.csv, id: ID, set: CASE}\nlength: "
            + ids.size()
            + "\nusage: {max: 9}\nforms:\n"
            + names.stream()
                .map(name -> "  - {name: '" + name + "'}\n")
                .collect(Collectors.joining()));
    return export(forms.toString(), "qti2");
  }

  private Invocation exportWithFileOfA(String cell) throws IOException {
    write(
        "bank.csv",
        Fixtures.BANK
            .replace("FOE", "FOE,FILE")
            .replaceAll("(?m)^([c-i]),.*", "$0,q/$1.xml")
            .replace("0.6,", "0.6,,")
            .replace("a,,anatomy,0,0.5,", "a,,anatomy,0,0.5,," + quoted(cell)));
    return export(FORMS, "qti2", "--href", "FILE");
  }

  private Invocation export(String forms, String format, Object... more) throws IOException {
    return Invocation.ata(
        Stream.concat(
                Stream.of(
                    "export",
                    folder.resolve("spec.yaml"),
                    "--forms",
                    write("forms.csv", forms),
                    "--format",
                    format,
                    "--out",
                    out),
                Stream.of(more))
            .toArray());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String quoted(String cell) {
    return '"' + cell.replace("\"", "\"\"") + '"';
  }

  private Element parse(String file) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(out.resolve(file).toFile())
        .getDocumentElement();
  }

  /** Has JQTI+ validate a test, with a stub at each href, and gives the outline that it read. */
  private String load(String file) throws Exception {
    URI test = out.resolve(file).toUri();
    NodeList references = parse(file).getElementsByTagName("assessmentItemRef");
    for (int index = 0; index < references.getLength(); index++) {
      Path item = Path.of(test.resolve(((Element) references.item(index)).getAttribute("href")));
      assertThat(item.getParent()).isEqualTo(out.resolve("items"));
      Files.createDirectories(item.getParent());
      Files.writeString(item, STUB);
    }
    TestValidationResult result =
        new AssessmentObjectXmlLoader(READER, new FileResourceLocator())
            .loadResolveAndValidateTest(test);
    assertThat(result.isValid()).as("%s", result.getNotifications()).isTrue();
    return outline(
        result
            .getResolvedAssessmentTest()
            .getTestLookup()
            .extractAssumingSuccessful()
            .getTestParts()
            .get(0)
            .getAssessmentSections());
  }

  private static String outline(List<? extends SectionPart> parts) {
    return parts.stream()
        .map(
            part ->
                part.getIdentifier()
                    + (part instanceof AssessmentSection section
                        ? "(" + outline(section.getSectionParts()) + ")"
                        : ""))
        .collect(Collectors.joining(" "));
  }
}
