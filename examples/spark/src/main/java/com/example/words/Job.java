package com.example.words;

import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF0;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;

public final class Job {
    private static final String COUNT = """
            SELECT word, count(*) AS uses, count(DISTINCT process) AS executors
            FROM (SELECT explode(words(element_at(array('Hello, world!', 'hello 世界', NULL), int(id % 3) + 1))) AS word,
                         process() AS process
                  FROM range(0, 3000, 1, 6))
            GROUP BY word
            """;

    private Job() {}

    public static void main(String[] arguments) {
        SparkSession spark = SparkSession.builder().appName("words").getOrCreate();
        try {
            UDF1<String, String[]> words = Words::split;
            spark.udf().register("words", words, DataTypes.createArrayType(DataTypes.StringType));
            UDF0<Long> process = () -> ProcessHandle.current().pid();
            spark.udf().register("process", process, DataTypes.LongType);
            for (Row row : spark.sql(COUNT).collectAsList()) {
                System.out.println(row.get(0) + ": " + row.get(1) + " uses on " + row.get(2) + " executors");
            }
        } finally {
            spark.stop();
        }
    }
}
