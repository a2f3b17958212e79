/**
 * Adaptive and on-the-fly tests, by shadow tests. Start from {@link dev.ata.adaptive.AdaptiveTest}.
 */
@NullMarked
package dev.ata.adaptive;

import org.jspecify.annotations.NullMarked;
