package dev.ata.backend.ortools;

import com.sun.jna.CallbackReference;
import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.StringArray;
import java.lang.ref.Reference;
import java.util.List;

/**
 * Runs CBC with callbacks, which its C API lacks: without them a search can be neither stopped nor
 * asked for its solution.
 *
 * <p>This calls the C++ entry point {@code CbcMain1}, and subclasses {@code CbcEventHandler} by
 * giving an instance an altered copy of its virtual table. Names and layouts are those of CBC
 * 2.10.12 under the Itanium C++ ABI, which Linux and macOS use. It runs only in a child process.
 */
final class CbcHooks implements AutoCloseable {
  /** Told of a solve, on its thread. A model is a handle for {@link Cbc}, valid during the call. */
  interface Listener {
    void stage(long model, int stage);

    /**
     * Returns whether to stop.
     *
     * @param main false for the smaller search of a heuristic, whose bound means nothing
     */
    boolean event(long model, boolean main, int event);
  }

  /** The one release whose layouts are known to be those below. */
  static final String VERSION = "2.10.12";

  private static final int WORD = Long.BYTES;

  /** A {@code Cbc_Model} has a solver, a {@code CbcModel}, its settings, and buffers. */
  private static final int MODEL_BYTES = 15 * WORD;

  private static final int SOLVER_FIELD = 0;
  private static final int MODEL_FIELD = WORD;
  private static final int SETTINGS_FIELD = 2 * WORD;

  /** A {@code CbcEventHandler} has a virtual table, a {@code CbcModel}, and two more words. */
  private static final int HANDLER_BYTES = 4 * WORD;

  /** The table has two words of type information, two events, a clone and two destructors. */
  private static final int TABLE_BYTES = 7 * WORD;

  private static final int FIRST_METHOD = 2 * WORD;
  private static final int CLONE_METHOD = 4 * WORD;
  private static final int NO_ACTION = -1;
  private static final int STOP = 0;

  private final NativeLibrary library = Natives.loadCbc();
  private final Listener listener;
  private final Memory table = new Memory(TABLE_BYTES);
  private final Memory view = zeroed(MODEL_BYTES);
  private final Memory searchView = zeroed(MODEL_BYTES);
  private final Cbc.Handler onStage = this::stage;
  private final Cbc.Handler onEvent = this::event;
  private final Cbc.Cloner onClone = this::copy;
  private long search;

  CbcHooks(Listener listener) {
    this.listener = listener;
    byte[] inherited =
        library.getGlobalVariableAddress("_ZTV15CbcEventHandler").getByteArray(0, TABLE_BYTES);
    table.write(0, inherited, 0, TABLE_BYTES);
    table.setPointer(FIRST_METHOD, CallbackReference.getFunctionPointer(onEvent));
    table.setPointer(CLONE_METHOD, CallbackReference.getFunctionPointer(onClone));
  }

  /** Refuses any other CBC, in which the same writes could change anything. */
  static void requireKnownVersion(NativeLibrary library) {
    String found;
    try {
      found = library.getFunction("Cbc_getVersion").invokeString(new Object[0], false);
    } catch (UnsatisfiedLinkError e) {
      found = "of an unknown version";
    }
    if (!VERSION.equals(found)) {
      throw Natives.otherVersion("CBC", found, VERSION);
    }
  }

  /** Runs CBC's command line on a model with integer variables. */
  void run(long model, List<String> arguments) {
    Pointer fields = new Pointer(model);
    view.setLong(SOLVER_FIELD, fields.getLong(SOLVER_FIELD));
    function("_Z8CbcMain1iPPKcR8CbcModelPFiPS2_iER19CbcSolverUsefulData")
        .invokeInt(
            new Object[] {
              arguments.size(),
              new StringArray(arguments.toArray(new String[0])),
              fields.getLong(MODEL_FIELD),
              onStage,
              fields.getLong(SETTINGS_FIELD)
            });
    searching(0);
  }

  /** Tells the running search, and its heuristics, that time is up. Any thread may call. */
  synchronized void expire() {
    if (search != 0) {
      Cbc.Cbc_setMaximumSeconds(Pointer.nativeValue(searchView), 0);
    }
  }

  /** To be called only once the model is deleted, since its handlers point to the table. */
  @Override
  public void close() {
    try {
      table.close();
      view.close();
      searchView.close();
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  private int stage(long model, int stage) {
    if (stage == Cbc.BEFORE_SEARCH) {
      searching(model);
      try (Memory handler = zeroed(HANDLER_BYTES)) {
        function("_ZN15CbcEventHandlerC1EP8CbcModel").invokeVoid(new Object[] {handler, model});
        adopt(handler);
        function("_ZN8CbcModel18passInEventHandlerEPK15CbcEventHandler")
            .invokeVoid(new Object[] {model, handler});
      }
    } else if (stage == Cbc.AFTER_SEARCH) {
      searching(0);
    }
    listener.stage(viewOf(model), stage);
    return 0;
  }

  private int event(long handler, int event) {
    long model = new Pointer(handler).getLong(WORD);
    return model != 0 && listener.event(viewOf(model), model == search, event) ? STOP : NO_ACTION;
  }

  private long copy(long handler) {
    long copy = function("_ZNK15CbcEventHandler5cloneEv").invokeLong(new Object[] {handler});
    adopt(new Pointer(copy));
    return copy;
  }

  private void adopt(Pointer handler) {
    handler.setLong(0, Pointer.nativeValue(table) + FIRST_METHOD);
  }

  private synchronized void searching(long model) {
    search = model;
    searchView.setLong(MODEL_FIELD, model);
  }

  /** Wraps a {@code CbcModel} so that the C API's getters read it. */
  private long viewOf(long model) {
    view.setLong(MODEL_FIELD, model);
    return Pointer.nativeValue(view);
  }

  private Function function(String symbol) {
    return library.getFunction(symbol);
  }

  private static Memory zeroed(int bytes) {
    Memory memory = new Memory(bytes);
    memory.clear();
    return memory;
  }
}
