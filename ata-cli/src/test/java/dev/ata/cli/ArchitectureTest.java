package dev.ata.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.ata.solver.Solver;
import dev.ata.solver.Solvers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

/** The dependency rules of the modules and packages. A new module needs a row in the table. */
class ArchitectureTest {
  private static final Path ROOT = Path.of(System.getProperty("ata.root"));
  private static final String BACKEND = "ata-backend-";
  private static final String COMPILE = "[not(scope) or scope='compile' or scope='provided']";

  private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+)(?: to\\s+([^;]+))?;");

  private static final List<String> CORE = List.of("ata-bank", "ata-model", "ata-assembly");
  private static final List<String> ENGINES = with(CORE, "ata-adaptive");
  private static final List<String> LIBRARIES = with(ENGINES, "ata-report", "ata-server");

  /** What each module may depend on, directly or not. A backend has the row of its prefix. */
  private static final Map<String, List<String>> MAY_USE =
      Map.of(
          "ata-model",
          List.of(),
          BACKEND,
          List.of("ata-model"),
          "ata-bank",
          List.of(),
          "ata-assembly",
          List.of("ata-bank", "ata-model"),
          "ata-adaptive",
          CORE,
          "ata-report",
          ENGINES,
          "ata-server",
          ENGINES,
          "ata-cli",
          LIBRARIES,
          "ata-bench",
          LIBRARIES);

  /** These see only the packages that are exported to everyone. */
  private static final List<String> CLIENTS = List.of("ata-report", "ata-server", "ata-cli");

  private static final Map<String, JavaClasses> MODULES = new TreeMap<>();
  private static JavaClasses everything;

  @BeforeAll
  static void importClasses() throws Exception {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    List<Path> folders = new ArrayList<>();
    for (String module : select("", "/project/modules/module")) {
      Path classes = ROOT.resolve(module).resolve("target/classes");
      // A module that is built after this one has no classes yet.
      if (Files.isDirectory(classes)) {
        folders.add(classes);
      }
    }
    everything =
        new ClassFileImporter()
            .withImportOption(location -> !location.contains("/jmh_generated/"))
            .importPaths(folders);
    for (Path classes : folders) {
      MODULES.put(
          ROOT.relativize(classes).getName(0).toString(),
          everything.that(
              DescribedPredicate.describe(
                  "in " + classes,
                  type -> Path.of(type.getSource().orElseThrow().getUri()).startsWith(classes))));
    }
    assertThat(MODULES)
        .containsKeys(
            "ata-model",
            "ata-bank",
            "ata-assembly",
            "ata-report",
            "ata-cli",
            BACKEND + "ortools",
            BACKEND + "lpsolve",
            BACKEND + "gurobi");
  }

  private static List<String> with(List<String> modules, String... more) {
    return Stream.concat(modules.stream(), Stream.of(more)).toList();
  }

  private static List<String> mayUse(String module) {
    String row = module.startsWith(BACKEND) ? BACKEND : module;
    assertThat(MAY_USE).as("the table of modules").containsKey(row);
    return MAY_USE.get(row);
  }

  /** Each package that a library exports, with the modules that may read it; none for everyone. */
  private static Map<String, List<String>> exports(String library) throws IOException {
    Map<String, List<String>> exports = new TreeMap<>();
    String descriptor =
        Files.readString(ROOT.resolve(library).resolve("src/main/java/module-info.java"));
    for (MatchResult export : EXPORT.matcher(descriptor).results().toList()) {
      String targets = export.group(2);
      exports.put(
          export.group(1),
          targets == null
              ? List.of()
              : List.of(targets.replace("dev.", "").replace('.', '-').split(",\\s*")));
    }
    return exports;
  }

  /** The compiler checks this only for a module that has a descriptor itself. */
  @Test
  void codeUsesOnlyWhatIsExportedToIt() throws IOException {
    for (String module : MODULES.keySet()) {
      for (String library : mayUse(module).stream().filter(MODULES::containsKey).toList()) {
        TreeSet<String> hidden = packages(MODULES.get(library));
        exports(library)
            .forEach(
                (name, targets) -> {
                  if (targets.isEmpty() || targets.contains(module)) {
                    hidden.remove(name);
                  }
                });
        noClasses()
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(hidden.toArray(String[]::new))
            .because(library + " does not export that to " + module)
            .check(MODULES.get(module));
      }
    }
  }

  @Test
  void clientsAreGivenOnlyThePublicApi() throws IOException {
    for (String library : LIBRARIES.stream().filter(MODULES::containsKey).toList()) {
      exports(library)
          .forEach((name, targets) -> assertThat(targets).as(name).noneMatch(CLIENTS::contains));
    }
  }

  @Test
  void codeUsesOnlyTheModulesBelowIt() {
    MODULES.forEach(
        (module, classes) ->
            MODULES.forEach(
                (other, otherClasses) -> {
                  if (!other.equals(module) && !mayUse(module).contains(other)) {
                    noClasses()
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(packages(otherClasses).toArray(String[]::new))
                        .because(module + " may not use " + other)
                        .check(classes);
                  }
                }));
  }

  @Test
  void pomsCompileOnlyAgainstTheModulesBelow() throws Exception {
    for (String module : select("", "/project/modules/module")) {
      assertThat(select(module, dependencies("[groupId='dev.ata']" + COMPILE)))
          .as(module)
          .allMatch(mayUse(module)::contains);
    }
  }

  @Test
  void librariesBringNoBackendAlong() throws Exception {
    for (String module : LIBRARIES.stream().filter(MODULES::containsKey).toList()) {
      assertThat(select(module, dependencies("[not(scope='test')]")))
          .as(module)
          .noneMatch(artifact -> artifact.startsWith(BACKEND));
    }
  }

  @Test
  void theModelNeedsOnlyGuava() throws Exception {
    assertThat(select("ata-model", dependencies("[not(scope='test')]"))).isSubsetOf("guava");
    assertThat(select("", dependencies("[not(scope='test')]"))).containsExactly("jspecify");
  }

  @Test
  void theCommandHasEveryBackendAtRunTime() throws Exception {
    assertThat(select("ata-cli", dependencies("[scope='runtime']")))
        .containsAll(select("", "/project/modules/module[starts-with(., '" + BACKEND + "')]"));
  }

  @Test
  void theWrapperUnderTheGplStaysInItsModule() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.ata.backend.lpsolve")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("lpsolve")
        .check(everything);
  }

  @Test
  void threeClassesKnowGurobiAndItsJarIsNotShipped() throws Exception {
    noClasses()
        .that()
        .haveNameNotMatching(
            "dev.ata.backend.gurobi.(GurobiSession|GurobiEnvironment|Setting)(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.gurobi..")
        .check(everything);
    for (String module : select("", "/project/modules/module")) {
      assertThat(select(module, dependencies("[groupId='com.gurobi'][not(scope='provided')]")))
          .as(module)
          .isEmpty();
    }
  }

  @Test
  void assemblyNamesNoBackend() throws IOException {
    List<String> ids = Solvers.all().stream().map(Solver::id).toList();
    assertThat(ids).isNotEmpty();
    Pattern literal = Pattern.compile("\"(" + String.join("|", ids) + ")\"");
    try (Stream<Path> files = Files.walk(ROOT.resolve("ata-assembly/src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readAllLines(file))
            .as("%s", file)
            .filteredOn(line -> !line.strip().startsWith("*") && !line.strip().startsWith("/"))
            .noneMatch(literal.asPredicate());
      }
    }
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.ata.(**)").should().beFreeOfCycles().check(everything);
  }

  @Test
  void noPackageIsSplitBetweenModules() {
    assertThat(MODULES.values().stream().flatMap(classes -> packages(classes).stream()))
        .doesNotHaveDuplicates();
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(packages(everything))
        .allMatch(name -> everything.getPackage(name).isAnnotatedWith(NullMarked.class));
  }

  @Test
  void theVerifierKnowsNoModelAndNoSolver() {
    noClasses()
        .that()
        .resideInAPackage("dev.ata.verify..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "dev.ata.model..", "dev.ata.solver..", "dev.ata.formulation..", "dev.ata.search..")
        .check(everything);
  }

  @Test
  void publicSignaturesAreFreeOfGuava() {
    for (JavaClass type : everything) {
      for (JavaCodeUnit member : type.getCodeUnits()) {
        if (type.getModifiers().contains(JavaModifier.PUBLIC)
            && member.getModifiers().contains(JavaModifier.PUBLIC)) {
          assertThat(
                  Stream.concat(
                      member.getParameterTypes().stream(), Stream.of(member.getReturnType())))
              .as(member.getFullName())
              .map(JavaType::getName)
              .noneMatch(name -> name.contains("com.google.common"));
        }
      }
    }
  }

  private static TreeSet<String> packages(JavaClasses classes) {
    return new TreeSet<>(classes.stream().map(JavaClass::getPackageName).toList());
  }

  private static String dependencies(String filter) {
    return "/project/dependencies/dependency" + filter + "/artifactId";
  }

  private static List<String> select(String module, String path) throws Exception {
    var pom =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(ROOT.resolve(module).resolve("pom.xml").toFile());
    var nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, pom, XPathConstants.NODESET);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      texts.add(nodes.item(i).getTextContent());
    }
    return texts;
  }
}
