package dev.ata.formulation;

import dev.ata.problem.Scope;
import java.util.List;

/** A term that costs {@code weight} for each unit it is outside its bounds, if it has a value. */
public record SoftRow(
    String name, List<Scope> scopes, Term term, double min, double max, double weight) {}
