package dev.bitsift.spark;

import org.apache.spark.serializer.KryoSerializer;
import org.junit.jupiter.api.Order;

/** Runs last, so that Spark is started once for each serializer. */
@Order(Integer.MAX_VALUE)
class KryoMatchesTest extends MatchesTest {
    @Override
    Class<?> serializer() {
        return KryoSerializer.class;
    }
}
