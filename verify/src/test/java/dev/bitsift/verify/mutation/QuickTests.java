package dev.bitsift.verify.mutation;

import static org.junit.platform.engine.discovery.ClassNameFilter.includeClassNamePatterns;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectPackage;

import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the tests that PIT runs, and exits with {@link #FAILED} at the first failure. */
public final class QuickTests implements TestExecutionListener {
    /** Not 1, which a JVM that cannot start gives too. */
    static final int FAILED = 3;

    public static void main(String[] arguments) {
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectPackage("dev.bitsift"))
                                .filters(
                                        includeClassNamePatterns(".*Test"),
                                        EngineFilter.includeEngines("junit-jupiter"),
                                        TagFilter.excludeTags("slow", "core-alone"))
                                .build(),
                        new QuickTests());
        System.exit(0);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (result.getStatus() == TestExecutionResult.Status.FAILED) {
            System.err.println(test.getUniqueId() + ": " + result);
            Runtime.getRuntime().halt(FAILED);
        }
    }
}
