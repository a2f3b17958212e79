package dev.ata.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is promised for good mentions nothing that is not. */
class SignaturesTest {
  private static final Pattern QUALIFIED = Pattern.compile("\\b(?:[a-z]\\w*\\.)+[A-Z]\\w*");
  private static final String PROMISED =
      "java\\..*|dev\\.ata\\.(bank|input|spec|assembly|authoring\\.\\w+|compare|model|model\\.file|solver)\\.\\w+";

  @Test
  void theApiMentionsOnlyTheApiTheModelAndTheJdk() throws Exception {
    List<String> signatures = new ArrayList<>();
    for (Class<?> type : apiTypes()) {
      Stream.concat(
              Stream.ofNullable(type.getGenericSuperclass()),
              Stream.of(type.getGenericInterfaces()))
          .forEach(parent -> signatures.add(type + " extends " + parent.getTypeName()));
      Stream.<Executable>concat(
              Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
          .filter(member -> isVisible(member.getModifiers()))
          .forEach(member -> signatures.add(member.toGenericString()));
      Stream.of(type.getDeclaredFields())
          .filter(field -> isVisible(field.getModifiers()))
          .forEach(field -> signatures.add(field.toGenericString()));
    }
    assertThat(signatures).hasSizeGreaterThan(200);
    for (String signature : signatures) {
      assertThat(QUALIFIED.matcher(signature).results().map(name -> name.group()))
          .as(signature)
          .allMatch(name -> name.matches(PROMISED));
    }
  }

  @Test
  void everyClassIsFinal() throws Exception {
    assertThat(apiTypes())
        .allMatch(type -> type.isInterface() || Modifier.isFinal(type.getModifiers()));
  }

  private static List<Class<?>> apiTypes() throws Exception {
    Path classes =
        Path.of(Assembly.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Class<?>> types = new ArrayList<>(List.of(InputException.class, Location.class));
    for (String name :
        List.of(
            "dev.ata.spec",
            "dev.ata.assembly",
            "dev.ata.authoring.starter",
            "dev.ata.authoring.testdesign",
            "dev.ata.compare")) {
      try (Stream<Path> files = Files.list(classes.resolve(name.replace('.', '/')))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          types.add(
              Class.forName(name + "." + file.getFileName().toString().replace(".class", "")));
        }
      }
    }
    types.removeIf(type -> !isVisible(type.getModifiers() & type.getNestHost().getModifiers()));
    return types;
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
