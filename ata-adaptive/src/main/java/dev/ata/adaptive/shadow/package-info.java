/**
 * The program of a shadow test, and the means of solving it again and again. It knows nothing of
 * examinees.
 */
@NullMarked
package dev.ata.adaptive.shadow;

import org.jspecify.annotations.NullMarked;
