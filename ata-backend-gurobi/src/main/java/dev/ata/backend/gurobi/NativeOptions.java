package dev.ata.backend.gurobi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Which of Gurobi's parameters must be set before an environment starts, and which are secret. */
final class NativeOptions {
  /** Each of these says where the licence is, so no licence file is needed. */
  private static final Set<String> LICENCES =
      Set.of(
          "computeserver", "tokenserver", "csmanager", "cloudaccessid", "wlsaccessid", "wlstoken");

  private static final List<String> START_UP_PREFIXES = List.of("cs", "cloud", "wls", "server");
  private static final Set<String> START_UP =
      Set.of(
          "computeserver",
          "tokenserver",
          "tsport",
          "licenseid",
          "username",
          "jobid",
          "memlimit",
          "threadlimit",
          "record");

  private static final Set<String> SECRETS =
      Set.of(
          "serverpassword",
          "workerpassword",
          "username",
          "cloudaccessid",
          "cloudsecretkey",
          "csauthtoken",
          "csapiaccessid",
          "csapisecret",
          "wlsaccessid",
          "wlssecret",
          "wlstoken",
          "wlsproxy",
          "licenseid");

  private NativeOptions() {}

  /** Gurobi ignores case and underscores in a name. */
  static String key(String name) {
    return name.strip().replace("_", "").toLowerCase(Locale.ROOT);
  }

  static boolean isStartUp(String name) {
    String key = key(name);
    return START_UP.contains(key) || START_UP_PREFIXES.stream().anyMatch(key::startsWith);
  }

  static boolean namesLicence(Map<String, String> options) {
    for (String name : options.keySet()) {
      if (LICENCES.contains(key(name))) {
        return true;
      }
    }
    return false;
  }

  /** The secret values, with the user and password of any address, longest first. */
  static List<String> secrets(List<Map<String, String>> options) {
    List<String> secrets = new ArrayList<>();
    for (Map<String, String> some : options) {
      some.forEach(
          (name, value) -> {
            if (SECRETS.contains(key(name))) {
              secrets.add(value.strip());
            }
            int at = value.lastIndexOf('@');
            if (at >= 0 && isStartUp(name)) {
              String account = value.substring(0, at).replaceFirst("^\\w+://", "");
              secrets.add(account);
              secrets.add(account.substring(account.indexOf(':') + 1));
            }
          });
    }
    secrets.removeIf(String::isEmpty);
    secrets.sort(Comparator.comparingInt(String::length).reversed());
    return secrets;
  }

  static String redact(String text, List<String> secrets) {
    String redacted = text;
    for (String secret : secrets) {
      redacted = redacted.replace(secret, "***");
    }
    return redacted;
  }
}
