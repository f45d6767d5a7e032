package dev.bitsift.spark;

import dev.bitsift.BitFinder;
import java.util.LinkedHashMap;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A cache of finders, so that the tasks on one executor build each only once. */
final class Finders {
    private static final Logger LOG = LoggerFactory.getLogger(Finders.class);

    // The cache is bounded, because an executor can outlive thousands of queries.
    private static final int KEPT = 16;

    private static final Map<Query, BitFinder> BY_LAST_USE = new LinkedHashMap<>(KEPT, 0.75f, true);

    private Finders() {}

    static synchronized BitFinder of(Query query) {
        BitFinder finder = BY_LAST_USE.get(query);
        if (finder == null) {
            finder = query.builder().build();
            LOG.info("Built {}", finder);
            BY_LAST_USE.put(query, finder);
            if (BY_LAST_USE.size() > KEPT) {
                BY_LAST_USE.remove(BY_LAST_USE.keySet().iterator().next());
            }
        }
        return finder;
    }
}
