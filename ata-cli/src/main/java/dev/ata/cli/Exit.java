package dev.ata.cli;

import dev.ata.assembly.Status;

/** The exit codes. Outside programs rely on them. */
enum Exit {
  DONE(0, "Done"),
  BROKEN(1, "A rule is broken, or backends disagree"),
  BAD_INPUT(2, "Bad usage or input"),
  INFEASIBLE(3, "Proved infeasible"),
  NOTHING_FOUND(4, "Nothing found within the limit, and nothing proved"),
  FAILED(5, "The backend is unavailable or failed");

  private final int code;
  private final String meaning;

  Exit(int code, String meaning) {
    this.code = code;
    this.meaning = meaning;
  }

  static Exit of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> DONE;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> NOTHING_FOUND;
    };
  }

  int code() {
    return code;
  }

  String meaning() {
    return meaning;
  }
}
