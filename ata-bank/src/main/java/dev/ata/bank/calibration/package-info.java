/**
 * The output of calibration programs, converted to parameters on the ability scale.
 *
 * <p>Not API: anything here may change in any release.
 */
@NullMarked
package dev.ata.bank.calibration;

import org.jspecify.annotations.NullMarked;
