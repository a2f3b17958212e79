package dev.ata.bank.items;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Where a calibration program's output is, and what it does not say itself.
 *
 * @param file the file of item parameters
 * @param format the name of its format; null to recognise it from the content
 * @param scale the constant D, in place of the format's
 * @param model the model of polytomous items
 * @param stepsFile Winsteps' file of thresholds
 */
public record CalibrationSource(
    Path file,
    @Nullable String format,
    OptionalDouble scale,
    @Nullable String model,
    @Nullable Path stepsFile) {}
