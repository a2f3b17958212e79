package dev.ata.cli;

import dev.ata.bank.InputText;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** A command's arguments: declared as text, and read as the values that they stand for. */
final class Arguments {
  private final ParseResult parsed;

  Arguments(ParseResult parsed) {
    this.parsed = parsed;
  }

  static void addOption(CommandSpec syntax, String name, String label, String description) {
    syntax.addOption(option(name, label, description).build());
  }

  static void addRequired(CommandSpec syntax, String name, String label, String description) {
    syntax.addOption(option(name, label, description).required(true).build());
  }

  /** Declares an option that may be given several times. */
  static void addRepeatable(CommandSpec syntax, String name, String label, String description) {
    syntax.addOption(option(name, label, description).type(String[].class).arity("1").build());
  }

  /** Declares an option that takes no value. */
  static void addSwitch(CommandSpec syntax, String name, String description) {
    syntax.addOption(OptionSpec.builder(name).arity("0").description(description).build());
  }

  private static OptionSpec.Builder option(String name, String label, String description) {
    return OptionSpec.builder(name).paramLabel(label).type(String.class).description(description);
  }

  /** Declares the next required argument that is given by position. */
  static void addPositional(CommandSpec syntax, String label, String description) {
    syntax.addPositional(
        PositionalParamSpec.builder()
            .index(Integer.toString(syntax.positionalParameters().size()))
            .required(true)
            .paramLabel(label)
            .type(String.class)
            .description(description)
            .build());
  }

  /** Declares the last argument that is given by position, which takes one value or more. */
  static void addPositionals(CommandSpec syntax, String label, String description) {
    syntax.addPositional(
        PositionalParamSpec.builder()
            .index(syntax.positionalParameters().size() + "..*")
            .arity("1..*")
            .required(true)
            .paramLabel(label)
            .type(String[].class)
            .description(description)
            .build());
  }

  /** Every value of the argument that starts at this position. */
  List<Path> paths(int position) {
    PositionalParamSpec argument = parsed.matchedPositional(position);
    List<Path> paths = new ArrayList<>();
    for (String text : argument.<String[]>getValue()) {
      paths.add(toPath(argument.paramLabel(), text));
    }
    return paths;
  }

  String word(int position) {
    return parsed.matchedPositional(position).getValue();
  }

  Path path(int position) {
    PositionalParamSpec argument = parsed.matchedPositional(position);
    return toPath(argument.paramLabel(), argument.getValue());
  }

  Optional<Path> path(String option) {
    return text(option).map(text -> toPath(option, text));
  }

  boolean has(String option) {
    return parsed.hasMatchedOption(option);
  }

  Optional<String> text(String option) {
    OptionSpec matched = parsed.matchedOption(option);
    return matched == null ? Optional.empty() : Optional.of(matched.getValue());
  }

  /** Every value of a repeatable option. */
  List<String> texts(String option) {
    OptionSpec matched = parsed.matchedOption(option);
    return matched == null ? List.of() : List.of(matched.<String[]>getValue());
  }

  Optional<Double> ability(String option) {
    return number(option, -Double.MAX_VALUE, "an ability, such as 0 or -1.5");
  }

  /** A finite number of 0 or more. */
  Optional<Double> nonNegative(String option) {
    return number(option, 0, "a number of 0 or more, such as 0.01");
  }

  /** A finite number above 0. */
  Optional<Double> seconds(String option) {
    return number(option, Double.MIN_VALUE, "a number of seconds above 0, such as 30 or 2.5");
  }

  Optional<Long> wholeNumber(String option, long min, long max) {
    Optional<String> text = text(option);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    String wanted =
        min == Long.MIN_VALUE
            ? "a whole number of at most 18 digits"
            : "a whole number from " + min + " to " + max;
    long value;
    try {
      value = Long.parseLong(text.get());
    } catch (NumberFormatException e) {
      throw refusal(option, wanted);
    }
    if (value < min || value > max) {
      throw refusal(option, wanted);
    }
    return Optional.of(value);
  }

  /** The error for an option whose value is not what is {@code wanted}. */
  UsageException refusal(String option, String wanted) {
    return new UsageException(
        option + " is " + InputText.quote(text(option).orElse("")) + ". Give " + wanted + ".");
  }

  private Optional<Double> number(String option, double min, String wanted) {
    Optional<Double> value = text(option).map(InputText::number);
    if (value.isPresent() && (value.get().isNaN() || value.get() < min)) {
      throw refusal(option, wanted);
    }
    return value;
  }

  /** The path in an argument, which messages call by this name. */
  static Path toPath(String name, String text) {
    if (text.isEmpty()) {
      throw new UsageException(name + " is empty. Give a path.");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new UsageException(
          name + " is " + InputText.quote(text) + ", which is no path: " + e.getReason() + ".");
    }
  }
}
