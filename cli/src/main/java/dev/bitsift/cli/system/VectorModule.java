package dev.bitsift.cli.system;

/**
 * Loads the Vector API into the running JVM. {@code --add-modules} would do the same, but prints a notice on standard
 * error that no option silences, and slows every start, also of the short runs that never use a vector.
 */
public final class VectorModule {
    private static volatile boolean tried;

    private VectorModule() {}

    /** Loads the module. If that fails, the library says that the module is missing, and how to add it. */
    public static void load() {
        try {
            // The JDK loads its own agents' modules this way. The jar's manifest exports the package.
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException ignored) {
            // The library falls back to scalar code, and reports the missing module.
        }
        tried = true;
    }

    public static boolean wasTried() {
        return tried;
    }
}
