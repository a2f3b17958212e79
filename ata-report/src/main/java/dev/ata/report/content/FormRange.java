package dev.ata.report.content;

/**
 * The forms of one group, which follow each other.
 *
 * @param name empty for the one group of a specification whose {@code forms} is a number
 */
public record FormRange(String name, int firstForm, int count) {}
