/** Turns the files of the R package TestDesign into a specification. */
@NullMarked
package dev.ata.authoring.testdesign;

import org.jspecify.annotations.NullMarked;
