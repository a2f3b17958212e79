/** Puts the items of forms in the order that a problem asks for, or finds that there is none. */
@NullMarked
package dev.ata.problem.order;

import org.jspecify.annotations.NullMarked;
