package dev.ata.formulation;

import dev.ata.problem.Scope;
import java.util.List;

/**
 * A hard linear requirement: on each of the scopes, the vector adds up to between {@code min} and
 * {@code max}. The min is above the max if nothing can meet it.
 *
 * @param name that of the requirement it comes from
 * @param counts whether it counts members, so that most units have one of very few coefficients
 */
public record Row(
    String name, List<Scope> scopes, Vector vector, double min, double max, boolean counts) {}
