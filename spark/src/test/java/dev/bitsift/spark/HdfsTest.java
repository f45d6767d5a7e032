package dev.bitsift.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** A real HDFS: Hadoop's mini cluster, in this JVM and on loopback. It runs late, so that few tests share a heap with it. */
@Order(Integer.MAX_VALUE - 1)
class HdfsTest extends LocalSpark {
    private static final int BLOCK = 4096;
    private static final String OPTIONS = "pattern=0x000;0x1ACF noOverlap=true";

    @Test
    void aFileOfManyBlocksIsSearchedWhileAnotherIsUploaded() throws Exception {
        byte[] bytes = new byte[5 * BLOCK + 100];
        new Random(1).nextBytes(bytes);
        Arrays.fill(bytes, BLOCK - 10, 2 * BLOCK + 10, (byte) 0);
        List<String> expected = Find.lines(parse(OPTIONS), Files.write(folder.resolve("a.bin"), bytes));

        try (MiniDFSCluster cluster = start()) {
            var data = cluster.getDataNodes().get(0);
            assertThat(List.of(
                            cluster.getNameNode().getNameNodeAddress(),
                            cluster.getNameNode().getHttpAddress(),
                            data.getXferAddress(),
                            data.ipcServer.getListenerAddress()))
                    .allMatch(address -> address.getAddress().isLoopbackAddress());
            FileSystem hdfs = cluster.getFileSystem();
            Path archive = hdfs.makeQualified(new Path("/archive"));
            try (OutputStream out = hdfs.create(new Path(archive, "_day=1/a.bin"))) {
                out.write(bytes);
            }
            spark.conf().set(MAX_BYTES, BLOCK);
            JavaRDD<Row> planned;
            try (FSDataOutputStream upload = hdfs.create(new Path(archive, "b.bin._COPYING_"))) {
                upload.write(bytes);
                upload.hsync();
                planned = read(OPTIONS, archive).javaRDD();
                assertThat(planned.getNumPartitions()).isEqualTo(6);
            }
            assertThat(hdfs.rename(new Path(archive, "b.bin._COPYING_"), new Path(archive, "b.bin")))
                    .isTrue();
            assertThat(planned.collect().stream().map(row -> row.mkString(" ")))
                    .isEqualTo(expected.stream()
                            .map(line -> line.replace("file:" + folder, archive + "/_day=1"))
                            .toList());

            ReadOptions options = new ReadOptions(parse(OPTIONS + " path=" + archive), Map.of());
            assertThat(new MatchScan(spark, options, new StructType()).planInputPartitions())
                    .hasSize(12)
                    .allSatisfy(partition ->
                            assertThat(partition.preferredLocations()).containsExactly("127.0.0.1"));
        }
    }

    private MiniDFSCluster start() throws IOException {
        Configuration settings = new Configuration();
        settings.setInt("dfs.blocksize", BLOCK);
        settings.setInt("dfs.namenode.fs-limits.min-block-size", BLOCK);
        settings.setInt("dfs.replication", 1);
        settings.set("dfs.datanode.hostname", "127.0.0.1");
        return new MiniDFSCluster.Builder(settings, folder.resolve("hdfs").toFile()).build();
    }
}
