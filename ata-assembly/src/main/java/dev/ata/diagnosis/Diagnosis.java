package dev.ata.diagnosis;

import dev.ata.problem.supply.Balance;
import java.util.List;

/**
 * Why a specification is infeasible, and what would mend it.
 *
 * @param shortages every rule that asks for more than the bank has, by arithmetic alone
 * @param conflict names of requirements that are proved unable to hold together; never empty
 * @param minimal whether forms were found without each one of them
 * @param repairs alternatives, each of which makes the whole specification feasible
 * @param cutShort whether the time limit or a cancellation ended the search for repairs
 */
public record Diagnosis(
    List<Balance> shortages,
    List<String> conflict,
    boolean minimal,
    List<Repair> repairs,
    boolean cutShort) {}
