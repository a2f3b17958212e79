package dev.ata.cli;

import dev.ata.cli.terminal.Terminal;
import dev.ata.diagnosis.Diagnoser;
import dev.ata.problem.Problem;
import dev.ata.problem.binding.Problems;
import dev.ata.solver.Cancellation;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Spec;
import picocli.CommandLine.Model.CommandSpec;

/** What the commands that ask about a bank start from. Ctrl-C cancels the doctor's work. */
record Consultation(Problem problem, SolverSettings settings, Diagnoser doctor) {
  static void declare(CommandSpec syntax) {
    SpecArgument.declare(syntax);
    SolverFlags.declareWithoutObjective(syntax);
    syntax.usageMessage().footer("Flags override the specification. Ctrl-C prints what is known.");
  }

  static Consultation open(Arguments arguments, Terminal terminal, Interrupts interrupts) {
    Spec spec = SpecArgument.read(arguments, terminal).spec();
    SolverSettings settings = SolverFlags.apply(arguments, spec.solver());
    SolverFlags.requireKnownBackend(settings);
    Problem problem = Problems.load(spec, terminal::warn);
    var cancellation = new Cancellation();
    interrupts.divertTo(cancellation::cancel);
    var doctor = new Diagnoser(spec, problem, settings, SolverFlags.solver(settings), cancellation);
    return new Consultation(problem, settings, doctor);
  }
}
