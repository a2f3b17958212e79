package dev.ata.bank.table;

/**
 * Why a cell of a computed column has no number.
 *
 * @param cause such as {@code division by zero} or {@code P is blank}
 * @param isFault false if the cell is only blank because one that it is computed from is
 */
public record Undefined(String cause, boolean isFault) {}
