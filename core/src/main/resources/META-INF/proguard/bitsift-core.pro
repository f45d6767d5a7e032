# Rules for ProGuard and R8.

# Search loops are copied from their class files at run time, and the copies' constructors are found by name. The
# service that bitsift-simd provides is found by name too.
-keep class dev.bitsift.internal.** { *; }

# A serialized pattern names these classes and members, and its holder must stay a record.
-keep class dev.bitsift.BitPattern, dev.bitsift.BitPattern$Stored {
    <fields>;
    <init>(...);
    private java.lang.Object writeReplace();
    private java.lang.Object readResolve();
    private void readObject(java.io.ObjectInputStream);
}
-keepattributes Record

# These annotations are needed only to compile.
-dontwarn org.jspecify.annotations.**

# ProGuard does not know that a method handle or a variable handle takes any arguments.
-dontwarn dev.bitsift.internal.**
-dontnote dev.bitsift.internal.**
