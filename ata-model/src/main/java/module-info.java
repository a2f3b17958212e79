/** Linear and mixed-integer models, their files, and the interface to their solvers. */
@SuppressWarnings("module") // The targets of the qualified export are built after this module.
module dev.ata.model {
  requires com.google.common;
  requires transitive org.jspecify;

  exports dev.ata.model;
  exports dev.ata.model.file;
  exports dev.ata.solver;

  // Not API.
  exports dev.ata.natives to
      dev.ata.backend.gurobi,
      dev.ata.backend.lpsolve,
      dev.ata.backend.ortools;

  uses dev.ata.solver.Backend;
}
