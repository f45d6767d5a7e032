package dev.bitsift.cli.search;

import dev.bitsift.BitFinder;
import dev.bitsift.Engine;
import dev.bitsift.cli.arguments.Arguments;
import dev.bitsift.cli.arguments.Option;
import dev.bitsift.cli.system.Progress;
import dev.bitsift.cli.system.VectorModule;
import org.jspecify.annotations.Nullable;

/** The option that picks the engine, and with it when the Vector API is loaded: at once, late or never. */
public final class EngineOption {
    public static final Option<Engine> ENGINE =
            new Option<>(Engine.class, "NAME", "auto (default), scalar or simd.", "--engine");

    private final Engine engine;

    public EngineOption(Arguments arguments) {
        engine = arguments.get(ENGINE, Engine.AUTO);
    }

    public BitFinder build(BitFinder.Builder builder) {
        if (engine == Engine.SIMD) {
            VectorModule.load();
        }
        return builder.engine(engine).build();
    }

    /** Starts the thread that may move an {@code AUTO} finder to vector code. Returns null for the other engines. */
    @Nullable
    LateWarmUp startLateWarmUp(BitFinder finder, Progress progress) {
        if (engine != Engine.AUTO) {
            return null;
        }
        LateWarmUp warmUp = new LateWarmUp(finder, progress);
        warmUp.start();
        return warmUp;
    }

    /**
     * Says which engine ran and why. The library would blame the missing Vector API, which a short run omits on
     * purpose.
     */
    String describe(BitFinder finder) {
        String description = finder.describe();
        return engine != Engine.AUTO || VectorModule.wasTried()
                ? description
                : description.replaceFirst(
                        "the Vector API is not loaded.*", "the run was too short for vector code to pay");
    }
}
