package dev.ata.search;

/**
 * What a revision established.
 *
 * @param changesBound no valid forms whose objective is as good as was asked, or as could be had,
 *     have fewer changes
 * @param keepsObjective whether the objective is as good as was asked
 */
public record RevisionOutcome(Outcome outcome, int changesBound, boolean keepsObjective) {}
