package dev.bitsift.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import org.apache.hadoop.hdfs.BlockMissingException;
import org.apache.hadoop.security.AccessControlException;

/** Decides, as Spark's own sources do, which faults skip a file instead of failing the job. */
record Tolerance(boolean missingFiles, boolean corruptFiles) implements Serializable {
    boolean covers(IOException fault) {
        if (fault instanceof FileNotFoundException) {
            return missingFiles;
        }
        // These two exceptions mean that the data cannot be reached, and not that it is corrupt.
        return corruptFiles && !(fault instanceof AccessControlException || fault instanceof BlockMissingException);
    }
}
