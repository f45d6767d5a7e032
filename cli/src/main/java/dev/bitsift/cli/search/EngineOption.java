package dev.bitsift.cli.search;

import dev.bitsift.BitFinder;
import dev.bitsift.Engine;
import dev.bitsift.cli.system.Choices;
import dev.bitsift.cli.system.VectorModule;
import java.util.Iterator;
import picocli.CommandLine.Option;

/** The option that picks the engine, and with it when the Vector API is loaded. */
public final class EngineOption {
    @Option(
            names = "--engine",
            paramLabel = "NAME",
            completionCandidates = Engines.class,
            description = "auto (default), scalar or simd.")
    private Engine engine = Engine.AUTO;

    public BitFinder build(BitFinder.Builder builder) {
        if (engine == Engine.SIMD) {
            VectorModule.load();
        }
        return builder.engine(engine).build();
    }

    /** Returns what to run when the search is over. */
    Runnable loadVectorsLater(BitFinder finder) {
        return engine == Engine.AUTO ? VectorModule.loadLater(finder, 1)::interrupt : () -> {};
    }

    /** The library would blame the missing module, which the command line only leaves out on purpose. */
    String describe(BitFinder finder) {
        String description = finder.describe();
        return engine != Engine.AUTO || VectorModule.wasTried()
                ? description
                : description.replaceFirst(
                        "the Vector API is not loaded.*", "the run was too short for vector code to pay");
    }

    static final class Engines implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Choices.names(Engine.values()).iterator();
        }
    }
}
