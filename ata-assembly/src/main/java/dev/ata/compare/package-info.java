/** One model on several backends: the trials, and whether their answers contradict each other. */
@NullMarked
package dev.ata.compare;

import org.jspecify.annotations.NullMarked;
