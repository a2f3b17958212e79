/**
 * Turns the files of the R package TestDesign into a specification.
 *
 * <p>Not API: anything here may change in any release.
 */
@NullMarked
package dev.ata.authoring.testdesign;

import org.jspecify.annotations.NullMarked;
