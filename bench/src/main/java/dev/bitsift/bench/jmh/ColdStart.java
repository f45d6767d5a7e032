package dev.bitsift.bench.jmh;

import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Skipped;
import dev.bitsift.bench.harness.Traffic;
import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * Times the first moments of a service that searches packets, from before its first {@code build()}. JMH loads many
 * classes that the library needs too, so each iteration runs in a new {@link ColdService} that has no JMH in it.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsPrepend = Defaults.VECTORS, jvmArgsAppend = Defaults.VECTORS)
@Warmup(iterations = 0)
public class ColdStart extends Defaults {
    @Param("AUTO")
    public Engine engine = Engine.AUTO;

    /** One process of the service. Its counter is all that the process allocated, the JVM's own start included. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    @SuppressWarnings("NullAway.Init") // JMH calls start first.
    public static class Service {
        public double garbageBytes;

        private Process process;
        private BufferedReader output;

        @Setup(Level.Invocation)
        public void start(BenchmarkParams parameters) throws IOException {
            String benchmark = parameters.getBenchmark().replaceFirst(".*\\.", "");
            String engine = parameters.getParam("engine");
            if (benchmark.equals("untilSimd") && !engine.equals(Engine.AUTO.name())) {
                throw new Skipped("only AUTO moves from one engine to the other");
            }
            List<String> command = new ArrayList<>();
            command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
            command.addAll(List.of(VECTORS, "-cp", System.getProperty("java.class.path")));
            command.addAll(List.of(ColdService.class.getName(), benchmark, engine));
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
            output = process.inputReader(StandardCharsets.UTF_8);
            sendPackets();
            await(ColdService.READY);
        }

        private void sendPackets() throws IOException {
            Traffic traffic = new Traffic(ColdService.PACKET_BYTES, List.of(Downlink.SYNC_BITS), 0, false);
            DataOutputStream input = new DataOutputStream(process.getOutputStream());
            input.writeInt(traffic.size());
            for (int i = 0; i < traffic.size(); i++) {
                input.write(traffic.packet(i));
            }
            input.flush();
        }

        private void run() throws IOException {
            process.getOutputStream().write(0);
            process.getOutputStream().flush();
            await(ColdService.DONE);
        }

        private void await(String word) throws IOException {
            StringBuilder said = new StringBuilder();
            for (String line = output.readLine(); !word.equals(line); line = output.readLine()) {
                if (line == null) {
                    throw new IOException("the service ended early:" + said);
                }
                said.append('\n').append(line);
            }
        }

        @TearDown(Level.Invocation)
        public void stop() throws InterruptedException {
            // A flag such as -Xlog may add lines of its own.
            output.lines()
                    .filter(line -> line.matches("NaN|[\\d.E]+"))
                    .forEach(line -> garbageBytes = Double.parseDouble(line));
            process.waitFor();
        }
    }

    @Benchmark
    public void firstPacket(Service service) throws IOException {
        service.run();
    }

    @Benchmark
    public void thousandPackets(Service service) throws IOException {
        service.run();
    }

    @Benchmark
    public void warmUp(Service service) throws IOException {
        service.run();
    }

    /** Runs until the finder has moved to vector code, with no warmUp(), while a packet arrives every 2 ms. */
    @Benchmark
    public void untilSimd(Service service) throws IOException {
        service.run();
    }
}
