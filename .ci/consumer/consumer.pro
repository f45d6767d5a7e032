-injars target/classes(!module-info.class)
-injars target/lib(!module-info.class,!META-INF/MANIFEST.MF)
-outjars target/shrunk.jar
-libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)
-libraryjars <java.home>/jmods/java.management.jmod(!**.jar;!module-info.class)
-libraryjars <java.home>/jmods/jdk.management.jmod(!**.jar;!module-info.class)
-libraryjars <java.home>/jmods/jdk.incubator.vector.jmod(!**.jar;!module-info.class)

-include target/META-INF/proguard/bitsift-core.pro
-include target/META-INF/proguard/bitsift-simd.pro

-keep class consumer.* { public static void main(java.lang.String[]); }
-allowaccessmodification
-repackageclasses
