/** The data files of statistical programs: SAS datasets are read, and others are recognised. */
@NullMarked
package dev.ata.bank.dataset;

import org.jspecify.annotations.NullMarked;
