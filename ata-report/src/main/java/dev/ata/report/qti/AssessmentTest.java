package dev.ata.report.qti;

import java.util.List;

/** What one file holds, in either version of QTI. */
public record AssessmentTest(
    String fileName,
    String identifier,
    String title,
    String partIdentifier,
    List<Section> sections) {
  /** What a section holds. */
  sealed interface Part permits Section, ItemRef {}

  /** A form, a block or a set. */
  record Section(String identifier, String title, boolean isSet, List<Part> parts)
      implements Part {}

  record ItemRef(String identifier, String href) implements Part {}
}
