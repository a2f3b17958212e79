package dev.ata.server;

import static java.util.Objects.requireNonNull;

import dev.ata.adaptive.AdaptiveTest;
import dev.ata.assembly.Assembly;
import dev.ata.assembly.UniqueNames;
import dev.ata.bank.InputText;
import dev.ata.bank.ItemBank;
import dev.ata.input.SourceFile;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One adaptive test under its name, with the identifiers that the binding knows it and its items
 * by. Immutable.
 */
final class ServedSection {
  /**
   * The first bytes of a digest, which tell versions of a file apart. They are authenticated, so no
   * more are needed.
   */
  private static final int DIGEST_BYTES = 8;

  final String name;

  /** It depends on the name alone, so it outlasts restarts, keys and changes to the files. */
  final String identifier;

  final AdaptiveTest test;

  /** The digest of the name. */
  final long number;

  private final List<Dependency> dependencies;
  private final Map<String, String> identifiersOfItems = new LinkedHashMap<>();
  private final Map<String, String> itemsOfIdentifiers = new HashMap<>();

  /** Something that a session's course depends on. */
  private record Dependency(String name, long digest) {}

  ServedSection(String name, AdaptiveTest test) {
    this.name = name;
    this.test = test;
    number = digest(name);
    identifier = "section-" + HexFormat.of().toHexDigits(number);
    Assembly assembly = test.assembly();
    dependencies =
        List.of(
            new Dependency("release of ata", digest(release())),
            new Dependency(
                "specification", digest(assembly.specFile().map(SourceFile::sha256).orElse(""))),
            new Dependency(
                "bank",
                digest(
                    assembly.bankFiles().stream()
                        .map(SourceFile::sha256)
                        .collect(Collectors.joining()))),
            new Dependency("seed", assembly.spec().solver().seed()));
    ItemBank bank = assembly.bank();
    List<String> identifiers = UniqueNames.identifiers().claimItems(bank);
    for (int item = 0; item < bank.size(); item++) {
      identifiersOfItems.put(bank.id(item), identifiers.get(item));
      itemsOfIdentifiers.put(identifiers.get(item), bank.id(item));
    }
  }

  private static long digest(String text) {
    return ByteBuffer.wrap(Bytes.sha256(text)).getLong();
  }

  private static String release() {
    String version = ServedSection.class.getPackage().getImplementationVersion();
    var module = ServedSection.class.getModule().getDescriptor();
    return version != null ? version : module == null ? "" : module.rawVersion().orElse("");
  }

  /** The digests of all that a session's course depends on. */
  byte[] fingerprint() {
    ByteBuffer bytes = ByteBuffer.allocate(DIGEST_BYTES * dependencies.size());
    dependencies.forEach(dependency -> bytes.putLong(dependency.digest()));
    return bytes.array();
  }

  /** Reads an earlier {@link #fingerprint}, and names what is different now. */
  List<String> changesSince(ByteBuffer fingerprint) {
    List<String> changes = new ArrayList<>();
    for (Dependency dependency : dependencies) {
      if (fingerprint.getLong() != dependency.digest()) {
        changes.add("the " + dependency.name());
      }
    }
    return changes;
  }

  /** Of the whole bank, in its order. */
  Collection<String> itemIdentifiers() {
    return identifiersOfItems.values();
  }

  String identifierOf(String item) {
    return requireNonNull(identifiersOfItems.get(item));
  }

  /** The id in the bank. */
  String itemOf(String itemIdentifier) {
    String item = itemsOfIdentifiers.get(itemIdentifier);
    if (item == null) {
      throw Refusal.invalid(
          "The section has no item "
              + InputText.quote(itemIdentifier)
              + ". Report items by the identifiers in nextItems.");
    }
    return item;
  }
}
