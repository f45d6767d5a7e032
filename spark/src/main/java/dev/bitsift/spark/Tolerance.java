package dev.bitsift.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import org.apache.hadoop.hdfs.BlockMissingException;
import org.apache.hadoop.security.AccessControlException;

/** Which faults leave a file out instead of failing the job, as Spark's own sources decide it. */
record Tolerance(boolean missingFiles, boolean corruptFiles) implements Serializable {
    boolean covers(IOException fault) {
        if (fault instanceof FileNotFoundException) {
            return missingFiles;
        }
        // These two say that sound data is out of reach.
        return corruptFiles && !(fault instanceof AccessControlException || fault instanceof BlockMissingException);
    }
}
