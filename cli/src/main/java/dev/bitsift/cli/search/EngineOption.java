package dev.bitsift.cli.search;

import dev.bitsift.BitFinder;
import dev.bitsift.Engine;
import dev.bitsift.cli.arguments.Arguments;
import dev.bitsift.cli.arguments.Option;
import dev.bitsift.cli.system.VectorModule;
import org.jspecify.annotations.Nullable;

/** The option that picks the engine, and with it when the Vector API is loaded: at once, late or never. */
public final class EngineOption {
    public static final Option<Engine> ENGINE =
            new Option<>(Engine.class, "NAME", "auto (default), scalar or simd.", "--engine");

    // Compiling a vector loop takes a core for a second or two, which it wins back in about this much input. An exact
    // search gains little, since reading the file takes most of its time.
    private static final long EXACT_BYTES_THAT_REPAY = 32L << 30;
    private static final long BYTES_WITH_ERRORS_THAT_REPAY = 4L << 30;

    private final Engine engine;
    private final boolean loadsAtOnce;

    /** {@code knownBytes} of packed bits are to be searched; 0 if that cannot be told beforehand. */
    public EngineOption(Arguments arguments, PatternOptions patterns, long knownBytes) {
        engine = arguments.get(ENGINE, Engine.AUTO);
        // With errors, each pattern and each complement takes a pass of its own.
        long repaying = patterns.allowsErrors()
                ? BYTES_WITH_ERRORS_THAT_REPAY / patterns.withComplements()
                : EXACT_BYTES_THAT_REPAY;
        loadsAtOnce = engine == Engine.SIMD || (engine == Engine.AUTO && knownBytes >= repaying);
    }

    /** An {@code AUTO} finder that finds the Vector API loaded has its loop compiled in the background. */
    public BitFinder build(BitFinder.Builder builder) {
        if (loadsAtOnce) {
            VectorModule.load();
        }
        return builder.engine(engine).build();
    }

    /** Null if the engine is settled without one. */
    @Nullable
    LateWarmUp startLateWarmUp(BitFinder finder) {
        if (engine != Engine.AUTO || loadsAtOnce) {
            return null;
        }
        LateWarmUp warmUp = new LateWarmUp(finder);
        warmUp.start();
        return warmUp;
    }

    /** The library would blame the missing module, which the command line only leaves out on purpose. */
    String describe(BitFinder finder) {
        String description = finder.describe();
        return engine != Engine.AUTO || VectorModule.wasTried()
                ? description
                : description.replaceFirst(
                        "the Vector API is not loaded.*", "the run was too short for vector code to pay");
    }
}
