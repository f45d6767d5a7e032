package dev.bitsift.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Here because only this module sees all the others. */
@Tag("slow")
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.bitsift");

    @Test
    void theVectorApiStaysInSimdAndBench() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.bitsift.simd..", "dev.bitsift.bench..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector")
                .check(CLASSES);
    }

    @Test
    void theOracleUsesOnlyTheJdk() {
        classes()
                .that()
                .haveSimpleName("Oracle")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("java..", "dev.bitsift.verify")
                .check(CLASSES);
        noClasses()
                .that()
                .haveSimpleName("Oracle")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("CrossCheck")
                .check(CLASSES);
    }

    @Test
    void theCommandLineAndTheChecksUseOnlyThePublicApi() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.bitsift.cli..", "dev.bitsift.verify..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.bitsift.internal..", "dev.bitsift.simd..")
                .check(CLASSES);
    }

    @Test
    void dependenciesRunOneWay() {
        for (String module : List.of("internal", "simd", "cli", "bench", "verify")) {
            slices().matching("dev.bitsift." + module + ".(*)")
                    .should()
                    .beFreeOfCycles()
                    .check(CLASSES);
        }
    }

    @Test
    void theSynchronizerDoesNotKnowItsFacade() {
        noClasses()
                .that()
                .resideInAPackage("dev.bitsift.internal..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("dev\\.bitsift\\.FrameSync(\\$.*)?")
                .check(CLASSES);
    }

    @Test
    void thePublicApiIsTheseTypes() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                Set.of("dev.bitsift", "dev.bitsift.verify").contains(type.getPackageName()))
                        .filter(type -> java.lang.reflect.Modifier.isPublic(
                                type.reflect().getModifiers()))
                        .map(type -> type.getSimpleName()))
                .containsExactlyInAnyOrder(
                        "Algorithm",
                        "BitFinder",
                        "Builder",
                        "BitOrder",
                        "BitPacker",
                        "Format",
                        "BitPattern",
                        "BitStream",
                        "BitText",
                        "BitView",
                        "Engine",
                        "Frame",
                        "FrameListener",
                        "FrameSync",
                        "Builder",
                        "Handler",
                        "LineCode",
                        "MatchHandler",
                        "Oriented",
                        "Orientation",
                        "BitSearch",
                        "CrossCheck",
                        "Oracle");
    }
}
