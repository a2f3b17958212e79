package dev.ata.backend.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Gurobi's own library takes parameters without a licence, in an environment that never starts. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "compiles a locale")
class LocaleTest {
  @Test
  void numbersSurviveAGermanLocale(@TempDir Path folder) throws Exception {
    assumeTrue(
        Files.exists(Path.of("/usr/share/i18n/locales/de_DE")), "There are no locale sources.");
    output(new ProcessBuilder("localedef", "-i", "de_DE", "-f", "ISO-8859-1", folder + "/de_DE"));
    var java =
        new ProcessBuilder(
            System.getProperty("java.home") + "/bin/java",
            "-Djava.io.tmpdir=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            User.class.getName());
    java.environment().putAll(Map.of("LOCPATH", folder.toString(), "LC_ALL", "de_DE"));

    assertThat(output(java)).endsWith("de 0.25 1.0E-8 2 a,b");
  }

  private static String output(ProcessBuilder command) throws Exception {
    Process process = command.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  static final class User {
    public static void main(String[] arguments) throws GRBException {
      var environment = new GRBEnv(true);
      Map.of("MIPGap", "0.25", "IntFeasTol", "1e-8", "MIPFocus", "2", "NodefileDir", "a,b")
          .forEach((name, value) -> GurobiEnvironment.set(environment, Setting.parse(name, value)));
      System.out.print(
          System.getProperty("user.language")
              + " "
              + environment.get(GRB.DoubleParam.MIPGap)
              + " "
              + environment.get(GRB.DoubleParam.IntFeasTol)
              + " "
              + environment.get(GRB.IntParam.MIPFocus)
              + " "
              + environment.get(GRB.StringParam.NodefileDir));
      environment.dispose();
    }
  }
}
