/**
 * How forms and multistage panels score, route and classify, from the exact distribution of summed
 * scores.
 */
@NullMarked
package dev.ata.evaluation;

import org.jspecify.annotations.NullMarked;
