package dev.bitsift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class OutputIT {
    /** Where the C library has no Spanish messages, this is the English case again. */
    @Test
    void aClosedPipeEndsTheRunQuietlyInAnyLanguage() throws Exception {
        String find = "LC_ALL=C.UTF-8 LANGUAGE=es bitsift find --format packed 0 /dev/zero";
        assertThat(Run.shell(Run.ROOT, "set -o pipefail; " + find + " | head -1")
                        .lines())
                .containsExactly("0");
    }
}
