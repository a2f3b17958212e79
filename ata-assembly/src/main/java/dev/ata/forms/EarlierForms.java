package dev.ata.forms;

import java.util.List;

/**
 * Forms that may hold items which have since left the bank.
 *
 * @param items one row for each of the problem's forms, in the order of its positions or else of
 *     its rows; -1 for an id that the bank lacks
 * @param ids the same as text: the bank's id of each item, or else the id as the file has it
 * @param hasPositions whether the file says in which order the items are presented
 */
@SuppressWarnings("ArrayRecordComponent")
public record EarlierForms(int[][] items, List<List<String>> ids, boolean hasPositions) {}
