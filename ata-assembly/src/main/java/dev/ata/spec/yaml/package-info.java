/**
 * Reads specifications from YAML, and helps to write them.
 *
 * <p>Not API: anything here may change in any release.
 */
@NullMarked
package dev.ata.spec.yaml;

import org.jspecify.annotations.NullMarked;
